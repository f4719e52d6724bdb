/** The values of numeric tokens. Each gives Nothing for any other token. */
import { ratioToFloat } from "./float-encoding.ts";
import { canonical } from "./integer.ts";
import type { Lazy } from "./kit/heap.ts";
import { packString } from "./text.ts";
import { just, type List, type Maybe, type Whole } from "./values.ts";

const INTEGER = /^(?:\d+|0x[\da-f]+|0o[0-7]+)$/i;
const DECIMAL = /^(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;

export function parseInteger(token: Lazy<List<number>>): Maybe<Whole> {
  const text = packString(token);
  return INTEGER.test(text) ? just(canonical(BigInt(text))) : 0;
}

const isFractional = (text: string): boolean =>
  DECIMAL.test(text) || INTEGER.test(text) || text === "NaN" || text === "Infinity";

export function parseDouble(token: Lazy<List<number>>): Maybe<number> {
  const text = packString(token);
  return isFractional(text) ? just(Number(text)) : 0;
}

export function parseSingle(token: Lazy<List<number>>): Maybe<number> {
  const text = packString(token);
  if (!isFractional(text)) return 0;
  const double = Number(text);
  const [, whole, fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  if (whole === undefined || double === 0 || !Number.isFinite(double)) return just(Math.fround(double));
  // Going by way of the double would round twice.
  const digits = BigInt(whole + fraction);
  const power = BigInt(exponent) - BigInt(fraction.length);
  return just(power < 0n ? ratioToFloat(digits, 10n ** -power) : ratioToFloat(digits * 10n ** power, 1));
}
