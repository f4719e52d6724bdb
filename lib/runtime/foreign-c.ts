/** The C functions that `ccall` reaches, with C's results wherever JavaScript's differ. */
import { DOUBLE, splitFloat } from "./float-encoding.ts";
import { fromForeignInt } from "./foreign-values.ts";
import { type Channel, newChannel, standardChannel } from "./io/channel.ts";
import { putCharacter, writePending } from "./io/output.ts";
import type { Lazy } from "./kit/heap.ts";
import { acos, asin, atan, atan2, cos, sin, tan } from "./math/circular.ts";
import { exp, log, log2, pow } from "./math/exponential.ts";
import { acosh, asinh, cosh } from "./math/hyperbolic.ts";
import { erf, erfc, hypot, lgamma, tgamma } from "./math/special.ts";
import { packString } from "./text.ts";
import type { List, Whole } from "./values.ts";

type Real = (x: number, y: number) => number;
type CFunction = (...args: unknown[]) => unknown;

const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);
const copysign: Real = (x, y) => (isNegative(y) ? -Math.abs(x) : Math.abs(x));

/** Halves go away from zero. */
const round = (x: number): number => copysign(Math.round(Math.abs(x)), x);

/** Halves go to the even neighbour. */
const rint = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * round(x / 2) : round(x));

/** What is left after the nearest multiple of `y`, or the even one on a tie. */
function remainder(x: number, y: number): number {
  const step = Math.abs(y);
  const over = Math.abs(x % y);
  const isOdd = Math.abs(x % (2 * y)) >= step;
  const rest = over > step - over || (over === step - over && isOdd) ? over - step : over;
  return isNegative(x) ? -rest : rest;
}

/** In steps, since 2 ** power alone may be out of range. The odd part goes first, so that it is rounded just once. */
function ldexp(x: number, power: number): number {
  const bounded = Math.max(-3000, Math.min(3000, power));
  let result = x * 2 ** (bounded % 1000);
  for (let left = Math.trunc(bounded / 1000); left !== 0; left -= Math.sign(left))
    result *= 2 ** (1000 * Math.sign(left));
  return result;
}

function logb(x: number): number {
  return x === 0 || !Number.isFinite(x) ? Math.log(Math.abs(x)) : splitFloat(x).power + DOUBLE.precision - 1;
}

/** Math.h's functions on doubles. Each has a twin on floats, whose name ends in `f`. */
function realFunctions(): Readonly<Record<string, Real>> {
  const { sinh, tanh, atanh, expm1, log10, log1p, sqrt, cbrt, floor, ceil, trunc } = Math;
  return {
    ...{ sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, asinh, acosh, atanh },
    ...{ exp, expm1, log, log2, log10, log1p, sqrt, cbrt, floor, ceil, trunc },
    ...{ round, rint, remainder, copysign, ldexp, nearbyint: rint, lround: round, llround: round },
    ...{ logb, ilogb: logb, scalbn: ldexp, lrint: rint, llrint: rint },
    exp10: (x) => pow(10, x),
    ...{ erf, erfc, hypot, lgamma, tgamma },
    exp2: (x) => pow(2, x),
    pow,
    fabs: Math.abs,
    fmod: (x, y) => x % y,
    fmin: (x, y) => (x < y || Number.isNaN(y) ? x : y),
    fmax: (x, y) => (x > y || Number.isNaN(y) ? x : y),
    fdim: (x, y) => (x <= y ? 0 : x - y),
  };
}

/** Ctype.h's classes, in the "C" locale, each with the number that glibc gives for a member. */
const characterClasses: Readonly<Record<string, readonly [RegExp, number]>> = {
  isalnum: [/[\dA-Za-z]/, 8],
  isalpha: [/[A-Za-z]/, 1024],
  isascii: [/./s, 1],
  isblank: [/[ \t]/, 1],
  iscntrl: [/[^ -~]/, 2],
  isdigit: [/\d/, 2048],
  isgraph: [/[!-~]/, 32768],
  islower: [/[a-z]/, 512],
  isprint: [/[ -~]/, 16384],
  ispunct: [/[!-/:-@[-`{-~]/, 4],
  isspace: [/\s/, 8192],
  isupper: [/[A-Z]/, 256],
  isxdigit: [/[\dA-Fa-f]/, 4096],
};

const CASE_DISTANCE = 32;
const cInt = (value: unknown): number => Number(fromForeignInt(32, value));
const isIn = (members: RegExp, code: number): boolean =>
  code >= 0 && code < 128 && members.test(String.fromCharCode(code));

function longAbs(value: unknown): Whole {
  const n = fromForeignInt(64, value);
  return fromForeignInt(64, n < 0 ? -n : n);
}

/** The last 31 numbers of an additive generator, x[n] = x[n-31] + x[n-3]. It yields the same sequence as glibc. */
let recent: number[] | undefined;

function srand(seed: unknown): number[] {
  const start: number[] = [];
  for (let x = cInt(seed) || 1; start.length < 31; x = (((16807 * x) % 0x7fffffff) + 0x7fffffff) % 0x7fffffff)
    start.push(x);
  recent = [...start.slice(3), ...start.slice(0, 3)];
  for (let i = 0; i < 310; i++) rand();
  return recent;
}

function rand(): number {
  const state = recent ?? srand(1);
  const [near, far] = [state.at(-3), state.shift()];
  if (near === undefined || far === undefined) throw new Error("The generator has lost its state.");
  const next = (near + far) >>> 0;
  state.push(next);
  return next >>> 1;
}

/** C has a buffer of its own for the standard output, which is emptied after Haskell's when the program ends. */
let cOutput: Channel | undefined;

function putchar(code: unknown): number {
  cOutput ??= newChannel(standardChannel(1).descriptor, "<stdout>", false, true);
  cOutput.encoding = "latin1";
  putCharacter(cOutput, cInt(code) & 0xff);
  return cInt(code) & 0xff;
}

function fflush(): number {
  if (cOutput) writePending(cOutput);
  return 0;
}

function otherFunctions(): Readonly<Record<string, CFunction>> {
  return {
    ...{ rand, srand, putchar, fflush, labs: longAbs, llabs: longAbs },
    abs: (n) => Math.abs(cInt(n)) | 0,
    ffs: (n) => 32 - Math.clz32(cInt(n) & -cInt(n)),
    toascii: (code) => cInt(code) & 0x7f,
    toupper: (code) => cInt(code) - (isIn(/[a-z]/, cInt(code)) ? CASE_DISTANCE : 0),
    tolower: (code) => cInt(code) + (isIn(/[A-Z]/, cInt(code)) ? CASE_DISTANCE : 0),
    isnan: (x) => Number(Number.isNaN(x)),
    isinf: (x) => (Math.abs(Number(x)) === Number.POSITIVE_INFINITY ? Math.sign(Number(x)) : 0),
    finite: (x) => Number(Number.isFinite(Number(x))),
  };
}

let table: Map<string, CFunction> | undefined;

/** Built on first use. There is one function for each name, so that pointers to it are equal. */
export function cFunctionTable(): ReadonlyMap<string, CFunction> {
  if (table) return table;
  table = new Map(Object.entries(otherFunctions()));
  for (const [name, [members, yes]] of Object.entries(characterClasses))
    table.set(name, (code) => (isIn(members, cInt(code)) ? yes : 0));
  for (const [name, real] of Object.entries(realFunctions())) {
    table.set(name, (x, y) => real(Number(x), Number(y)));
    table.set(`${name}f`, (x, y) => Math.fround(real(Math.fround(Number(x)), Math.fround(Number(y)))));
  }
  return table;
}

export function cFunction(name: Lazy<List<number>>): CFunction | undefined {
  return cFunctionTable().get(packString(name));
}
