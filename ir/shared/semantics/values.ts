/** Literals and functions as values, and any value in words. */
import { callMany } from "../../../lib/runtime/kit/calls.ts";
import { Closure, delay, force, type Lazy, Thunk } from "../../../lib/runtime/kit/heap.ts";
import { isWhole, type Literal } from "../core/literal.ts";
import { CONS, displayName, tupleShape } from "../names.ts";
import type { Scope, World } from "./scope.ts";

export function later(compute: () => Lazy): Thunk {
  return delay(compute, undefined);
}

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function literalValue(literal: Literal, world: World): Lazy {
  const { kind, value } = literal;
  if (kind === "string") return later(() => world.constructors.text(value));
  return isWhole(literal) && !Number.isSafeInteger(Number(value)) ? BigInt(value) : Number(value);
}

/** A function of no arguments is its body. */
export function functionOf(arity: number, body: (args: readonly Lazy[]) => Lazy): Lazy {
  return arity === 0 ? later(() => body([])) : new Closure(arity, (...args) => body(args));
}

/** Too few arguments make a partial application. Those that are too many go to the function's result. */
export function apply(callee: Lazy, args: readonly Lazy[], world: Pick<World, "stuck">): Lazy {
  if (args.length === 0) return callee;
  const fn = force(callee);
  if (!(fn instanceof Closure)) return world.stuck(`a call met ${describe(fn)}, which is no function`);
  if (args.length <= fn.arity) return callMany(fn, args);
  return apply(callMany(fn, args.slice(0, fn.arity)), args.slice(fn.arity), world);
}

export function requireValues(unlifted: readonly string[], scope: Scope): void {
  for (const name of unlifted) {
    if (scope.lookUp(name) instanceof Thunk) scope.world.stuck(`the unlifted parameter ${name} met a thunk`);
  }
}

export function describe(value: unknown): string {
  if (isNumber(value)) return `the number ${value}`;
  if (value instanceof Thunk) return "a thunk";
  if (value instanceof Closure) return "a function";
  const name = constructorOf(value);
  if (name === undefined) return "a value of another kind";
  return name === CONS ? "a list" : tupleShape(name) ? `a tuple ${name}` : `the constructor ${displayName(name)}`;
}

/** A record that an interpreter built has its constructor's name. One that a primitive built has only the tag. */
export function constructorOf(value: unknown): string | undefined {
  const isNamed = typeof value === "object" && value !== null && "builtBy" in value;
  return isNamed ? String(value.builtBy) : undefined;
}
