/**
 * Thunks, and forcing them.
 *
 * A thunk is not a JavaScript closure: sibling closures share one context, which would keep the head of a consumed
 * list alive. It is a piece of top-level code beside the values that the code needs.
 */

export type Lazy<T = unknown> = T | Thunk;

/** A constructor with fields. One without is just its tag. */
export interface Data<A = unknown, B = unknown, C = unknown> {
  t: number;
  a: A;
  b: B;
  c: C;
}

/** It takes the thunk's fields and empties them. It may return another thunk, to be evaluated in its place. */
type Code = (thunk: Thunk) => unknown;

/** Once evaluated, `code` is null and `a` is the value. There is one shape, so V8's checks stay cheap. */
export class Thunk {
  declare code: Code | null;
  declare a: unknown;
  declare b: unknown;
  declare c: unknown;
  constructor(code: Code) {
    this.code = code;
    this.a = null;
    this.b = null;
    this.c = null;
  }
}

// Compiled code tests `x.isThunk`, which unoptimised JavaScript does much faster than `instanceof`.
Object.assign(Thunk.prototype, { isThunk: true });

/** Not an Error, which would capture a stack trace at every throw. */
export class HaskellException {
  readonly payload: unknown;
  constructor(payload: unknown) {
    this.payload = payload;
  }
}

/** A value was needed to compute itself. */
export class InfiniteLoop {}

function underEvaluation(): never {
  throw new InfiniteLoop();
}

function sameAs(thunk: Thunk): unknown {
  return thunk.a;
}

function failAgain(thunk: Thunk): never {
  throw thunk.a;
}

export function force<T>(value: Lazy<T>): T {
  return value instanceof Thunk ? (valueOfThunk(value) as T) : value;
}

/** Small enough that V8 always inlines it. */
export function valueOfThunk(thunk: Thunk): unknown {
  return thunk.code === null ? thunk.a : evaluate(thunk);
}

/** Called for the sake of its arguments, which take the place of stale ones in the caller's frame. */
export function ignore(): void {}

function isPending(value: Lazy): boolean {
  return value instanceof Thunk && value.code !== null;
}

/** 1 if forcing these would run nothing, and otherwise 0. */
export function areReady(x: Lazy, y: Lazy, z: Lazy): number {
  return isPending(x) || isPending(y) || isPending(z) ? 0 : 1;
}

/** This loop is also the trampoline: a chain of thunks that each return the next takes constant stack and heap. */
function evaluate(first: Thunk): unknown {
  let current = first;
  try {
    for (;;) {
      const code = current.code;
      if (code === null) return update(first, current.a);
      current.code = underEvaluation;
      const result = code(current);
      if (!(result instanceof Thunk))
        return current === first ? update(first, result) : update(first, update(current, result));
      if (current !== first) {
        current.code = sameAs;
        current.a = first;
      }
      current = result;
    }
  } catch (thrown) {
    // Their fields are gone, so they cannot be run again. They would only fail in the same way.
    first.code = current.code = failAgain;
    first.a = current.a = thrown;
    throw thrown;
  }
}

function update(thunk: Thunk, value: unknown): unknown {
  thunk.code = null;
  thunk.a = value;
  return value;
}

function runStep(thunk: Thunk): unknown {
  const step = thunk.a as (state: unknown) => unknown;
  const state = thunk.b;
  thunk.a = thunk.b = null;
  return step(state);
}

/** A thunk for `step(state)`. */
export function delay<S>(step: (state: S) => unknown, state: S): Thunk {
  const thunk = new Thunk(runStep);
  thunk.a = step;
  thunk.b = state;
  return thunk;
}

export { apply, Closure, runAction } from "./calls.ts";
