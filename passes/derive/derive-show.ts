/** Each piece is given the text that follows it, so showing takes linear time however the value is nested. */
import { Requested } from "../../ir/derive/requested.ts";
import { base, show } from "../../ir/derive/support/names.ts";
import { binder, call, caseOf, clause, int, lambda, text, variable, wildcard } from "../../ir/parse/support/build.ts";
import { Base, Derivable } from "../../ir/shared/known-names.ts";
import type { Constructor } from "../../ir/shared/type-syntax.ts";
import { definePass } from "../kit/pass.ts";
import { boxOf, unpack } from "./support/constructors.ts";
import { type Clause, type DeriveContext, deriving, type Expr, method } from "./support/derivation.ts";
import { writtenForm } from "./support/written-form.ts";

const showsPrec = show("showsPrec");

export const deriveShow = definePass({
  name: "derive-show",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Show that were asked for.",
  rule: 'data T = B x   ⇒   showsPrec d (B a) = showParen (d > 10) (\\rest -> "B " ++ showsPrec 11 a rest)',
  cases: {
    Derive: deriving(Derivable.Show, ({ constructors, context }) => {
      if (constructors.length > 0)
        return [
          method(
            showsPrec,
            constructors.map((each) => showing(each, context)),
          ),
        ];
      const x = context.fresh("x");
      return [method(showsPrec, [clause([wildcard, binder(x)], caseOf("generated", variable(x), []))])];
    }),
  },
});

function showing(shown: Constructor, context: DeriveContext): Clause {
  const { precedence, inner, texts } = writtenForm(shown, context);
  const { pattern, values } = unpack(shown, "a", context);
  if (values.length === 0) return clause([wildcard, pattern], call(show("showString"), text(texts.join(""))));

  const [outer, rest] = [context.fresh("d"), context.fresh("rest")];
  const prepend = (piece: string | undefined, after: Expr): Expr =>
    piece ? call(Base.append, text(piece), after) : after;
  const body = values.reduceRight(
    (after, value, i) => {
      const field = shown.fields[i];
      const box = field && boxOf(field.type);
      return prepend(texts[i], call(showsPrec, int(box ? 0 : inner), value, prepend(box?.suffix, after)));
    },
    prepend(texts.at(-1), variable(rest)),
  );
  return clause(
    [binder(outer), pattern],
    call(show("showParen"), call(base(">"), variable(outer), int(precedence)), lambda([rest], body)),
  );
}
