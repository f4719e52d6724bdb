/**
 * Calling a function whose arity the compiler did not know.
 *
 * Any call may return a thunk, which its caller forces. That is how a tail call gives up its frame: it returns a
 * thunk for the call in place of making it.
 */
import { type Data, force, type Lazy, Thunk } from "./heap.ts";

type Code = (this: Closure, ...args: unknown[]) => unknown;

/** A function value. Its code finds the free variables in `this`. */
export class Closure {
  declare arity: number;
  declare code: Code;
  declare a: unknown;
  declare b: unknown;
  declare c: unknown;
  constructor(arity: number, code: Code) {
    this.arity = arity;
    this.code = code;
    this.a = null;
    this.b = null;
    this.c = null;
  }
}

type Callee = Lazy<Closure>;

export function call1(callee: Callee, x: unknown): unknown {
  const fn = force(callee);
  if (fn.arity === 1) return fn.code(x);
  return fn.arity <= 3 ? partial(fn, fn.arity === 2 ? with1Wanting1 : with1Wanting2, 1, x, null) : callMany(fn, [x]);
}

export function call2(callee: Callee, x: unknown, y: unknown): unknown {
  const fn = force(callee);
  if (fn.arity === 2) return fn.code(x, y);
  if (fn.arity === 1) return call1(fn.code(x) as Callee, y);
  return fn.arity <= 4 ? partial(fn, fn.arity === 3 ? with2Wanting1 : with2Wanting2, 2, x, y) : callMany(fn, [x, y]);
}

export function call3(callee: Callee, x: unknown, y: unknown, z: unknown): unknown {
  const fn = force(callee);
  if (fn.arity === 3) return fn.code(x, y, z);
  if (fn.arity === 2) return call1(fn.code(x, y) as Callee, z);
  return fn.arity === 1 ? call2(fn.code(x) as Callee, y, z) : callMany(fn, [x, y, z]);
}

export function callMany(callee: Callee, args: readonly unknown[]): unknown {
  const fn = force(callee);
  if (fn.arity === args.length) return fn.code(...args);
  if (fn.arity > args.length) return partial(fn, withMany, args.length, args, null);
  return callMany(fn.code(...args.slice(0, fn.arity)) as Callee, args.slice(fn.arity));
}

/** A partial application keeps the function in `a`, and the arguments given so far in `b` and `c`. */
function partial(fn: Closure, code: Code, given: number, first: unknown, second: unknown): Closure {
  const closure = new Closure(fn.arity - given, code);
  closure.a = fn;
  closure.b = first;
  closure.c = second;
  return closure;
}

function with1Wanting1(this: Closure, x: unknown): unknown {
  return (this.a as Closure).code(this.b, x);
}

function with1Wanting2(this: Closure, x: unknown, y: unknown): unknown {
  return (this.a as Closure).code(this.b, x, y);
}

function with2Wanting1(this: Closure, x: unknown): unknown {
  return (this.a as Closure).code(this.b, this.c, x);
}

function with2Wanting2(this: Closure, x: unknown, y: unknown): unknown {
  return (this.a as Closure).code(this.b, this.c, x, y);
}

function withMany(this: Closure, ...rest: unknown[]): unknown {
  return (this.a as Closure).code(...(this.b as unknown[]), ...rest);
}

/** For the runtime's own use: the evaluated result of a call. */
export function apply<T = unknown>(fn: Lazy, ...args: unknown[]): T {
  return force(callMany(fn as Callee, args)) as T;
}

/** Runs an IO action. Its result may be a thunk. */
export function runAction(action: Lazy): Lazy {
  return (force(call1(action as Callee, 0)) as Data).a;
}

/** `action`, but run from a copy, so that a top-level thunk does not keep all that the action unfolds into. */
export function unshared(action: Lazy): Closure {
  const code = action instanceof Thunk ? action.code : null;
  return new Closure(1, (world) => call1((code ? new Thunk(code) : action) as Callee, world));
}
