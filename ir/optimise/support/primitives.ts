/** What the compiler knows about some of the runtime's primitives. Any other is called and left alone. */
import type { Literal } from "./syntax.ts";

export const COMPARISONS = new Map<string, (a: number | bigint, b: number | bigint) => boolean>([
  ["eq", (a, b) => a === b],
  ["ne", (a, b) => a !== b],
  ["lt", (a, b) => a < b],
  ["le", (a, b) => a <= b],
  ["gt", (a, b) => a > b],
  ["ge", (a, b) => a >= b],
]);

const QUICK = new Set([
  ...COMPARISONS.keys(),
  ...["intAdd", "intSub", "intMul", "intNegate", "intAnd", "intOr", "intXor", "intToDouble", "integerToInt"],
  ...["integerAdd", "integerSub", "integerNegate", "toFloat", "identity"],
  ...["doubleAdd", "doubleSub", "doubleMul", "doubleDiv", "doubleNegate", "doubleSqrt", "doubleAbs"],
]);

const DIVISIONS = new Set(["intQuot", "intRem", "intDiv", "intMod"]);

/** Whether a primitive is sure to return at once, so that it can run before anyone asks for its result. */
export function isQuick(name: string, lastLiteral: Literal | undefined): boolean {
  return QUICK.has(name) || (DIVISIONS.has(name) && lastLiteral !== undefined && lastLiteral.value !== "0");
}

/** Whether a primitive's arguments and result are all numbers. */
export function isArithmetic(name: string): boolean {
  return name !== "identity" && (QUICK.has(name) || /^(int|integer|word|double)(Quot|Rem|Div|Mod|Mul)$/.test(name));
}

/** Effects that cannot throw, and leave no trace for a handler to see. These writes are those of ST. */
export const SILENT_EFFECTS: ReadonlySet<string> = new Set([
  "newRef",
  "readRef",
  "writeRef",
  "readArray",
  "writeArray",
]);

/** Effects that run Haskell code, for as long as it takes. */
export const RUNS_ACTIONS: ReadonlySet<string> = new Set(["attempt", "evaluate"]);
