import { PRIMITIVES } from "../../shared/core/primitive-operands.ts";

type Template = (a: string, b: string, slow: () => string, c: string) => string;

const EXACT = Number.MAX_SAFE_INTEGER;
const SMALL = 2 ** 31 - 1;
const isLiteral = (operand: string): boolean => /^\(?-?\d+\)?$/.test(operand);

/** The conditions for the fast path, less those that a literal operand settles. */
function when(operands: readonly string[], ...more: readonly string[]): string {
  const unsure = [...new Set(operands)].filter((operand) => !isLiteral(operand));
  return [...unsure.map((operand) => `typeof ${operand} === "number"`), ...more].join(" && ") || "true";
}

/** Adding 0 turns -0 into 0. */
function checked(sign: string, suffix = ""): Template {
  return (a, b, slow) =>
    `(${when([a, b], `(n = ${a} ${sign} ${b}${suffix}) <= ${EXACT}`, `n >= -${EXACT}`)} ? n : ${slow()})`;
}

const quotient =
  (round: string): Template =>
  (a, b, slow) =>
    `(${when([a, b])} ? Math.${round}(${a} / ${b}) + 0 : ${slow()})`;

/** `%` is fast only on 32-bit operands. */
const remainder: Template = (a, b, slow) =>
  `(${when([a, b], `${a} >= 0`, `${b} > 0`)} ? (${a} <= ${SMALL} && ${b} <= ${SMALL} ? (${a} | 0) % (${b} | 0) : ${a} - Math.floor(${a} / ${b}) * ${b}) : ${slow()})`;

function bitwise(sign: string): Template {
  return (a, b, slow) =>
    `(${when([a, b], `(${a} | 0) === ${a}`, `(${b} | 0) === ${b}`)} ? ${a} ${sign} ${b} : ${slow()})`;
}

const WHOLE: Readonly<Record<string, Template>> = {
  Add: checked("+"),
  Sub: checked("-"),
  Mul: checked("*", " + 0"),
  Negate: (a, _, slow) => `(${when([a])} ? 0 - ${a} : ${slow()})`,
  Quot: quotient("trunc"),
  Div: quotient("floor"),
  Rem: remainder,
  Mod: remainder,
};

const store: Template = (a, b, _, c) => `(${a}[${b}] = ${c}, 0)`;

const tagField = (object: string): string => (isLiteral(object) ? `(${object}).t` : `${object}.t`);

const SIGNS: Readonly<Record<string, string>> = { eq: "===", ne: "!==", lt: "<", le: "<=", gt: ">", ge: ">=" };
const infix =
  (sign: string): Template =>
  (a, b) =>
    `${a} ${sign} ${b}`;

/** The name of the operation that gives a comparison's answer as a JavaScript boolean, for an `if`. */
export function asTest(comparison: string): string {
  return `${comparison}?`;
}

export const OPERATORS: ReadonlyMap<string, Template> = new Map<string, Template>([
  ...Object.entries(WHOLE).flatMap(([name, template]) => [
    [`int${name}`, template] as const,
    [`integer${name}`, template] as const,
  ]),
  ...Object.entries(SIGNS).flatMap(([name, sign]): [string, Template][] => [
    [name, (a, b) => `(${a} ${sign} ${b} ? 1 : 0)`],
    [asTest(name), infix(sign)],
  ]),
  ["intAnd", bitwise("&")],
  ["intOr", bitwise("|")],
  ["intXor", bitwise("^")],
  ["intToDouble", (a) => `(typeof ${a} === "number" ? ${a} : Number(${a}))`],
  ["integerToInt", (a, _, slow) => `(${when([a])} ? ${a} : ${slow()})`],
  ["doubleAdd", infix("+")],
  ["doubleSub", infix("-")],
  ["doubleMul", infix("*")],
  ["doubleDiv", infix("/")],
  ["doubleNegate", (a) => `-${a}`],
  ["doubleSqrt", (a) => `Math.sqrt(${a})`],
  ["doubleAbs", (a) => `Math.abs(${a})`],
  ["toFloat", (a) => `Math.fround(${a})`],
  ["identity", (a) => a],
  ["readArray", (a, b) => `${a}[${b}]`],
  ["writeArray", store],
  ["writeSharedArray", store],
  // What cases and loops are made of.
  ["isBare", (a) => `typeof ${a} === "number"`],
  ["hasFields", (a) => `typeof ${a} !== "number"`],
  ["tagField", tagField],
  ["anyTag", (a) => `(typeof ${a} === "number" ? ${a} : ${tagField(a)})`],
  ["not", (a) => `!(${a})`],
  ["countDown", (a) => `--${a} < 0`],
]);

/** How many operands an operation takes. Those that are no primitive, nor the test for one, take one. */
export function operandsOf(name: string): number {
  return PRIMITIVES.get(name.replace(/\?$/, ""))?.evaluated.length ?? 1;
}
