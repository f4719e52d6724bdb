/** Inlining an overloaded function leaves its dictionary in a `let`, where select-methods and specialise cannot see it. */
import { Core } from "../../ir/optimise/core.ts";
import type { Expr } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { asConstant } from "./support/dictionaries.ts";

export const inlineDictionaries = defineTopDownPass({
  name: "inline-dictionaries",
  from: Core,
  to: Core,
  optional: true,
  summary: "Replaces a local name for a constant dictionary by that dictionary.",
  rule: "let d = $fEqList $fEqChar in elem d x xs  ⇒  elem ($fEqList $fEqChar) x xs",
  environment: () => new Map<string, Expr>(),
  cases: {
    Var: (node, constants) => constants.get(node.name) ?? node,
    Let: (node, constants, walk, context) => {
      const binding = walk(node.binding, constants);
      const constant = asConstant(binding.rhs, definitionsOf(context));
      if (!constant) return { ...node, binding, body: walk(node.body, constants) };
      const body = walk(node.body, constants.set(binding.name, constant.expr));
      constants.delete(binding.name);
      return body;
    },
  },
});
