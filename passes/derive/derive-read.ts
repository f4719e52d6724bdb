/** Reads the tokens of what derived Show writes, with any spacing and any number of spare parentheses. */
import { Requested } from "../../ir/derive/requested.ts";
import { base, read, readSupport } from "../../ir/derive/support/names.ts";
import { binder, call, clause, con, int, text, variable } from "../../ir/parse/support/build.ts";
import { Derivable } from "../../ir/shared/known-names.ts";
import { displayName } from "../../ir/shared/names.ts";
import { isOperator } from "../../ir/shared/notation/common.ts";
import type { Constructor } from "../../ir/shared/type-syntax.ts";
import { definePass } from "../kit/pass.ts";
import { type DeriveContext, deriving, type Expr, method } from "./support/derivation.ts";
import { writtenForm } from "./support/written-form.ts";

const TOKEN = /[(){},`]|[^\s(){},`]+/g;

export const deriveRead = definePass({
  name: "derive-read",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Read that were asked for.",
  rule: 'data T = B x   ⇒   readsPrec d = anyOf [readParen (d > 10) (starting B `thenToken` "B" `thenField` 11)]',
  cases: {
    Derive: deriving(Derivable.Read, ({ constructors, context }) => {
      const outer = context.fresh("d");
      // The bare words share one table, so that the text is split once for all of them.
      const isWord = ({ name, fields }: Constructor): boolean =>
        fields.length === 0 && !isOperator(name) && !name.endsWith("#");
      const table = constructors
        .filter(isWord)
        .map(({ name }): Expr => ({ tag: "Tuple", items: [text(displayName(name)), con(name)], unboxed: false }));
      const items = constructors.filter((each) => !isWord(each)).map((each) => reading(each, outer, context));
      if (table.length > 0) items.unshift(call(read("readNamed"), { tag: "List", items: table }));
      return [method(read("readsPrec"), [clause([binder(outer)], call(readSupport("anyOf"), { tag: "List", items }))])];
    }),
  },
});

function reading(wanted: Constructor, outer: string, context: DeriveContext): Expr {
  const { precedence, inner, texts } = writtenForm(wanted, context);
  const reader = texts.reduce<Expr>(
    (before, piece, i) => {
      const tokens = [...(piece.match(TOKEN) ?? [])];
      const withField = i === 0 ? before : call(readSupport("thenField"), before, int(inner));
      return tokens.reduce<Expr>((sofar, token) => call(readSupport("thenToken"), sofar, text(token)), withField);
    },
    call(readSupport("starting"), con(wanted.name)),
  );
  // Though Show puts a record in parentheses as an argument, it reads without them.
  const needsNone = wanted.fields.length === 0 || inner === 0;
  return call(
    read("readParen"),
    call(base(">"), variable(outer), int(needsNone ? precedence + 1 : precedence)),
    reader,
  );
}
