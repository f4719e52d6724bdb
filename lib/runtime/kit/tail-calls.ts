/**
 * Tail calls in constant stack. A plain call is much faster than a trip through the trampoline, so a few in a row
 * are made directly. The next one returns a thunk for itself, which unwinds them all.
 */
import { type Closure, call1, call2, call3, callMany } from "./calls.ts";
import { type Lazy, Thunk } from "./heap.ts";

type Callee = Lazy<Closure>;

const LONGEST_RUN = 12;

/** The direct tail calls now on the stack. An exception may leave it too high, which is only slower. */
let run = 0;

export function tail1(fn: Callee, x: unknown): unknown {
  if (run >= LONGEST_RUN) return suspended(resume1, fn, x, null);
  const before = run++;
  const result = call1(fn, x);
  run = before;
  return result;
}

export function tail2(fn: Callee, x: unknown, y: unknown): unknown {
  if (run >= LONGEST_RUN) return suspended(resume2, fn, x, y);
  const before = run++;
  const result = call2(fn, x, y);
  run = before;
  return result;
}

export function tail3(fn: Callee, x: unknown, y: unknown, z: unknown): unknown {
  if (run >= LONGEST_RUN) return deferCall(fn, [x, y, z]);
  const before = run++;
  const result = call3(fn, x, y, z);
  run = before;
  return result;
}

export function tailMany(fn: Callee, args: readonly unknown[]): unknown {
  if (run >= LONGEST_RUN) return deferCall(fn, args);
  const before = run++;
  const result = callMany(fn, args);
  run = before;
  return result;
}

export function deferCall(fn: Callee, args: readonly unknown[]): Thunk {
  return suspended(resumeMany, fn, args, null);
}

function suspended(code: (thunk: Thunk) => unknown, fn: Callee, first: unknown, second: unknown): Thunk {
  const thunk = new Thunk(code);
  thunk.a = fn;
  thunk.b = first;
  thunk.c = second;
  return thunk;
}

function resume1(thunk: Thunk): unknown {
  const { a, b } = thunk;
  thunk.a = thunk.b = null;
  return call1(a as Callee, b);
}

function resume2(thunk: Thunk): unknown {
  const { a, b, c } = thunk;
  thunk.a = thunk.b = thunk.c = null;
  return call2(a as Callee, b, c);
}

function resumeMany(thunk: Thunk): unknown {
  const { a, b } = thunk;
  thunk.a = thunk.b = null;
  return callMany(a as Callee, b as unknown[]);
}
