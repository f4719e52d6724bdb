/** How Surface reads. The languages after it inherit whatever they do not change. */
import type { AnyNotation } from "../../kit/notation.ts";
import { typeNotation } from "../../shared/notation/types.ts";
import { clauseNotation } from "./clauses.ts";
import { declarationNotation } from "./declarations.ts";
import { expressionNotation, printChain } from "./expressions.ts";
import { moduleNotation } from "./modules.ts";
import { patternNotation } from "./patterns.ts";
import { qualifiedNotation } from "./written-names.ts";

export const surfaceNotation: AnyNotation = {
  ...typeNotation,
  ...moduleNotation,
  ...declarationNotation,
  ...clauseNotation,
  ...expressionNotation,
  ...patternNotation,
  ...qualifiedNotation,
  PChain: printChain,
  TypeChain: printChain,
};
