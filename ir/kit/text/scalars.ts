/** Scalars as tokens. The grammar says what each position holds, so a token is marked only where that leaves a doubt. */
import { optionsOf, type Scalar, type Shape } from "../fields.ts";
import { remembered } from "../remembered.ts";

const BARE = /^(?!:)[\p{L}\p{N}!#$%&'*+,\-./:<=>?@\\^_`|~]+$/u;
const WORDS = new Map<string, Scalar>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
  ["NaN", Number.NaN],
  ["Infinity", Number.POSITIVE_INFINITY],
  ["-Infinity", Number.NEGATIVE_INFINITY],
]);

/** A string as one token, quoted only if it must be. */
export function atom(text: string): string {
  return BARE.test(text) ? text : JSON.stringify(text);
}

/** A tag or the name of a field. */
export function word(name: string): string {
  return /^[^\s()[\]{}";:][^\s()[\]{}";]*$/.test(name) ? name : JSON.stringify(name);
}

/** With no regard to the grammar. */
export function plainToken(value: unknown): string {
  return Object.is(value, -0) ? "-0" : atom(String(value));
}

const flattened = remembered(optionsOf);

function allows(shape: Shape, value: Scalar): boolean {
  return flattened(shape).some((option) =>
    option.kind === "enum" ? option.choices.includes(value) : option.kind === typeof value,
  );
}

export function scalarToken(shape: Shape, value: Scalar): string {
  const token = plainToken(value);
  if (shape.kind === typeof value || token.startsWith('"')) return token;
  if (Object.is(readScalar(shape, token, false)?.value, value)) return token;
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${token}n` : token;
}

/** Where a string is one of several choices, quotes select it. */
export function readScalar(shape: Shape, text: string, isQuoted: boolean): { readonly value: Scalar } | undefined {
  if (shape.kind === "string") return { value: text };
  const readings: Scalar[] = [];
  if (WORDS.has(text)) readings.push(WORDS.get(text));
  if (/^-?\d/.test(text) && Number.isFinite(Number(text))) readings.push(Number(text));
  if (/^-?\d+n?$/.test(text)) readings.push(BigInt(text.replace("n", "")));
  const ordered = isQuoted ? [text, ...readings] : [...readings, text];
  const at = ordered.findIndex((reading) => allows(shape, reading));
  return at < 0 ? undefined : { value: ordered[at] };
}
