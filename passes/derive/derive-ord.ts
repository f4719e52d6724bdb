/**
 * Constructors are ordered as they are declared, and fields as words are in a dictionary. An enumeration or a small
 * type gets `<` and its kin of its own too. That is quicker than going through `compare`, and GHC does the same,
 * which shows when a field is NaN.
 */
import { Requested } from "../../ir/derive/requested.ts";
import { base } from "../../ir/derive/support/names.ts";
import { binder, call, caseOf, clause, con, conPattern, variable } from "../../ir/parse/support/build.ts";
import { Base, Prim } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";
import { type Comparison, comparingClauses } from "./support/comparisons.ts";
import { isEnumeration } from "./support/constructors.ts";
import { type Derivation, deriving, type Expr, type Method, method } from "./support/derivation.ts";

const MOST_CONSTRUCTORS_OF_A_SMALL_TYPE = 3;

export const deriveOrd = definePass({
  name: "derive-ord",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Ord that were asked for.",
  rule: "data T = B x y   ⇒   compare (B a b) (B c d) = case compare a c of { LT -> LT; EQ -> compare b d; GT -> GT }",
  cases: {
    Derive: deriving(Base.Ord, (derivation) => {
      const { constructors } = derivation;
      const compare = method(
        Base.compare,
        comparingClauses(derivation, lexicographic(Base.compare, Base.LT, Base.EQ, Base.GT)),
      );
      const isSmall = constructors.length <= MOST_CONSTRUCTORS_OF_A_SMALL_TYPE || isEnumeration(constructors);
      return isSmall ? [compare, ...operators(derivation)] : [compare];
    }),
  },
});

/** `less`, `same` and `greater` are the constructors that the method answers with. */
function lexicographic(name: string, less: string, same: string, greater: string): Comparison {
  return {
    same: con(same),
    last: (left, right) => call(name, left, right),
    first: (left, right, rest) =>
      caseOf("generated", call(Base.compare, left, right), [
        clause([conPattern(Base.LT, [])], con(less)),
        clause([conPattern(Base.EQ, [])], rest),
        clause([conPattern(Base.GT, [])], con(greater)),
      ]),
  };
}

function operators(derivation: Derivation): Method[] {
  const less = base("<");
  const define = (word: string, body: (x: Expr, y: Expr) => Expr): Method => {
    const [x, y] = [derivation.context.fresh("x"), derivation.context.fresh("y")];
    return method(base(word), [clause([binder(x), binder(y)], body(variable(x), variable(y)))]);
  };
  return [
    method(less, comparingClauses(derivation, lexicographic(less, Prim.True, Prim.False, Prim.False))),
    define("<=", (x, y) => call(base("not"), call(less, y, x))),
    define(">", (x, y) => call(less, y, x)),
    define(">=", (x, y) => call(base("not"), call(less, x, y))),
  ];
}
