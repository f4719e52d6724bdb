/** Sections, `do`, comprehensions, `if` and the like. */
import { checkTwoWay } from "./check-two-way.ts";
import { expandComprehensions } from "./expand-comprehensions.ts";
import { expandDo } from "./expand-do.ts";
import { expandFieldAccess } from "./expand-field-access.ts";
import { expandLabels } from "./expand-labels.ts";
import { expandNestedUpdates } from "./expand-nested-updates.ts";
import { generateBuilders } from "./generate-builders.ts";
import { removeIf } from "./remove-if.ts";
import { removeLambdas } from "./remove-lambdas.ts";
import { removeMultiWayIf } from "./remove-multi-way-if.ts";
import { removeNegation } from "./remove-negation.ts";
import { removeOperators } from "./remove-operators.ts";
import { removeParentheses } from "./remove-parentheses.ts";
import { removeSections } from "./remove-sections.ts";
import { removeTuples } from "./remove-tuples.ts";

export const sugarPasses = [
  removeNegation,
  removeParentheses,
  removeSections,
  removeOperators,
  removeTuples,
  expandNestedUpdates,
  expandFieldAccess,
  expandLabels,
  expandDo,
  expandComprehensions,
  removeIf,
  removeMultiWayIf,
  removeLambdas,
  checkTwoWay,
  generateBuilders,
] as const;
