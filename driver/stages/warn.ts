import { completeTable } from "../../ir/haskell/complete-table.ts";
import { checkCoverage } from "../../passes/warn/check-coverage.ts";
import { checkLiterals } from "../../passes/warn/check-literals.ts";

export const stages = { warn: [checkCoverage, checkLiterals] } as const;

export const tables = [completeTable] as const;
