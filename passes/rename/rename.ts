/**
 * After this pass no later one needs to think about scope. A global name says which module defines it, and no two
 * locals or type variables of one definition are spelt alike. The cases are in renamer/, by the part of the grammar.
 */
import { Attached } from "../../ir/rename/attached.ts";
import { Renamed } from "../../ir/rename/renamed.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";
import { bindingCases } from "./renamer/bindings.ts";
import { classCases } from "./renamer/classes.ts";
import { declarationCases } from "./renamer/declarations.ts";
import { expressionCases, patternCases } from "./renamer/expressions.ts";
import { moduleCases } from "./renamer/module.ts";
import { recordCases } from "./renamer/records.ts";
import { emptyScope } from "./renamer/scope.ts";
import { typeCases } from "./renamer/types.ts";
import { TopScope } from "./scope/top-scope.ts";

export const rename = defineTopDownPass({
  name: "rename",
  from: Attached,
  to: Renamed,
  summary: "Resolves every name to the one thing that it means, and makes every forall explicit.",
  rule: "f :: a -> a; f x = id (\\x -> x) x   ⇒   M.f :: forall a. a -> a; M.f x = Prelude.id (\\x~1 -> x~1) x",
  environment: (context) =>
    emptyScope(new TopScope(context.program, context.program.definitions, context.use(Imports)), context),
  cases: {
    ...moduleCases,
    ...declarationCases,
    ...classCases,
    ...bindingCases,
    ...expressionCases,
    ...patternCases,
    ...recordCases,
    ...typeCases,
  },
});
