/** A synonym that is defined with `=` builds values too, by reading its pattern as an expression. */

import type { Node } from "../../ir/kit/node.ts";
import { apply, con, lambda, variable } from "../../ir/parse/support/build.ts";
import { HOLE, tupleName, unboxedTupleName } from "../../ir/shared/names.ts";
import { Desugared } from "../../ir/sugar/desugared.ts";
import { NoLambdas } from "../../ir/sugar/no-lambdas.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<Desugared, "Expr">;
type Pattern = Node<Desugared, "Pattern">;

export const generateBuilders = definePass({
  name: "generate-builders",
  from: NoLambdas,
  to: Desugared,
  summary: "Writes out the builder of each pattern synonym that leaves it implicit.",
  rule: "pattern P x = Just [x]   ⇒   pattern P x <- Just [x] where P x = Just [x]",
  cases: {
    PatternSynonym: ({ twoWay, ...synonym }, context) => {
      if (!twoWay || synonym.builder) return synonym;
      const parameters = new Map(synonym.parameters.map((name) => [name, context.fresh(name)]));
      const body = asExpression(synonym.pattern, parameters);
      return { ...synonym, builder: parameters.size > 0 ? lambda([...parameters.values()], body) : body };
    },
  },
});

function asExpression(pattern: Pattern, parameters: ReadonlyMap<string, string>): Expr {
  const invert = (part: Pattern): Expr => asExpression(part, parameters);
  const built = (name: string, parts: readonly Pattern[]): Expr =>
    parts.length > 0 ? apply(con(name), ...parts.map(invert)) : con(name);
  switch (pattern.tag) {
    case "PVar":
      return variable(parameters.get(pattern.name) ?? HOLE);
    case "PBang":
    case "PAnnotated":
      return invert(pattern.pattern);
    case "PLiteral":
      return { ...pattern, tag: "Literal" };
    case "PCon":
      return built(pattern.name, pattern.args);
    case "PTuple":
      return built((pattern.unboxed ? unboxedTupleName : tupleName)(pattern.items.length), pattern.items);
    case "PList":
      return { tag: "List", items: pattern.items.map(invert) };
    case "PRecord": {
      const fields = pattern.fields.map(
        ({ label, pattern }) => ({ tag: "FieldBind", label, value: invert(pattern) }) as const,
      );
      return { tag: "Construct", name: pattern.name, fields };
    }
    default:
      // check-two-way has reported it.
      return variable(HOLE);
  }
}
