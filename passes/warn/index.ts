/** Coverage and literal warnings. It changes nothing. */
import { checkConversions } from "./check-conversions.ts";
import { checkCoverage } from "./check-coverage.ts";
import { checkLiterals } from "./check-literals.ts";
import { checkRanges } from "./check-ranges.ts";

export const warnPasses = [checkCoverage, checkLiterals, checkRanges, checkConversions] as const;
