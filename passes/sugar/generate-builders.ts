/** A synonym that is defined with `=` builds values too, by reading its pattern as an expression. */
import { NoLambdas } from "../../ir/29-no-lambdas.ts";
import { Desugared } from "../../ir/30-desugared.ts";
import { displayName, tupleName, unboxedTupleName } from "../../ir/haskell/names.ts";
import type { Node } from "../../ir/kit/node.ts";
import { apply, con, lambda, variable } from "../../ir/surface/build.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<Desugared, "Expr">;
type Pattern = Node<Desugared, "Pattern">;

const ONE_WAY_FORMS = {
  PWild: "a wildcard",
  PAs: "an as-pattern",
  PLazy: "a lazy pattern",
  PView: "a view",
  PNPlusK: "an n+k pattern",
};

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
      const body = asExpression(synonym.pattern, parameters, (pattern, what) => {
        const advice = "Define it with `<-`, and add a `where` if it should build values too.";
        context.error(
          pattern,
          "one-way-pattern",
          `\`${displayName(synonym.name)}\` cannot build a value from ${what}. ${advice}`,
        );
        return con(synonym.name);
      });
      return { ...synonym, builder: parameters.size > 0 ? lambda([...parameters.values()], body) : body };
    },
  },
});

function asExpression(
  whole: Pattern,
  parameters: ReadonlyMap<string, string>,
  refuse: (pattern: Pattern, what: string) => Expr,
): Expr {
  const built = (name: string, parts: readonly Pattern[]): Expr =>
    parts.length > 0 ? apply(con(name), ...parts.map(invert)) : con(name);
  function invert(pattern: Pattern): Expr {
    switch (pattern.tag) {
      case "PVar": {
        const parameter = parameters.get(pattern.name);
        return parameter
          ? variable(parameter)
          : refuse(pattern, `\`${displayName(pattern.name)}\`, which is not one of its parameters`);
      }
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
          (field) => ({ tag: "FieldBind", label: field.label, value: invert(field.pattern) }) as const,
        );
        return { tag: "Construct", name: pattern.name, fields };
      }
      default:
        return refuse(pattern, ONE_WAY_FORMS[pattern.tag]);
    }
  }
  return invert(whole);
}
