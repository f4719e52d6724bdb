/**
 * An enumeration is indexed as its tag is, and a constructor with fields as nested pairs of them are. So both
 * convert to a type that has an instance already. `offset` is `index` without the check on bounds.
 */
import { Requested } from "../../ir/derive/requested.ts";
import { base, ix } from "../../ir/derive/support/names.ts";
import { binder, call, clause, functionOf, variable } from "../../ir/parse/support/build.ts";
import { Derivable, Prim } from "../../ir/shared/known-names.ts";
import type { Constructor } from "../../ir/shared/type-syntax.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { construct, isEnumeration, tagOf, unpack } from "./support/constructors.ts";
import { deriving, type Expr, type Method, method, type Pattern } from "./support/derivation.ts";

interface Conversion {
  /** A pattern for a value of the type, and what that value converts to. */
  readonly to: (hint: string) => { pattern: Pattern; key: Expr };
  readonly back: Expr;
}

const pair = (left: Expr, right: Expr): Expr => ({ tag: "Tuple", items: [left, right], unboxed: false });
const pairPattern = (left: Pattern, right: Pattern): Pattern => ({
  tag: "PTuple",
  items: [left, right],
  unboxed: false,
});

export const deriveIx = definePass({
  name: "derive-ix",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Ix that were asked for.",
  rule: "data T = A | B   ⇒   range (l, u) = map fromTag (range (tagOf l, tagOf u)); …",
  cases: {
    Derive: deriving(Derivable.Ix, ({ constructors, context }) => {
      const [only] = constructors;
      const { to, back } = only && !isEnumeration(constructors) ? toPairs(only, context) : toTags(context);
      const withBounds = (name: string, hints: readonly string[], finish = (result: Expr): Expr => result): Method => {
        const [low, high, others] = [to("l"), to("u"), hints.map(to)];
        const result = call(name, pair(low.key, high.key), ...others.map(({ key }) => key));
        return method(name, [
          clause([pairPattern(low.pattern, high.pattern), ...others.map(({ pattern }) => pattern)], finish(result)),
        ]);
      };
      return [
        withBounds(ix("range"), [], (keys) => call(base("map"), back, keys)),
        withBounds(ix("inRange"), ["i"]),
        withBounds(ix("offset"), ["i"]),
        { tag: "Bind", name: ix("index"), rhs: variable(ix("checkedOffset")) },
      ];
    }),
  },
});

function toTags(context: Context): Conversion {
  const to: Conversion["to"] = (hint) => {
    const name = context.fresh(hint);
    return { pattern: binder(name), key: tagOf(name) };
  };
  return { to, back: variable(Prim.fromTag) };
}

function toPairs(only: Constructor, context: Context): Conversion {
  const to: Conversion["to"] = (hint) => {
    const { pattern, values } = unpack(only, hint, context);
    return { pattern, key: values.reduce(pair) };
  };
  const names = only.fields.map(() => context.fresh("k"));
  const pairs = names.map<Pattern>(binder).reduce(pairPattern);
  return { to, back: functionOf("generated", [clause([pairs], construct(only.name, names.map(variable)))]) };
}
