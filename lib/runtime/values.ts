/** How Haskell's plain values look from JavaScript, and the primitives that serve every type. */
import type { Lazy } from "./kit/heap.ts";

/** A number if it is a safe integer and a BigInt otherwise, so that `===` is equality. Never -0. */
export type Whole = number | bigint;
export type Bool = 0 | 1;
export type Unit = 0;
export type List<T> = 0 | { t: 1; a: Lazy<T>; b: Lazy<List<T>> };
export type Maybe<T> = 0 | { t: 1; a: Lazy<T> };
export type Pair<A, B> = { t: 0; a: Lazy<A>; b: Lazy<B> };

export const cons = <T>(head: Lazy<T>, tail: Lazy<List<T>>): List<T> => ({ t: 1, a: head, b: tail });
export const just = <T>(value: Lazy<T>): Maybe<T> => ({ t: 1, a: value });
export const pair = <A, B>(first: Lazy<A>, second: Lazy<B>): Pair<A, B> => ({ t: 0, a: first, b: second });

export const identity = <T>(value: T): T => value;
export const tagOf = (value: number | { t: number }): number => (typeof value === "number" ? value : value.t);

export const eq = (x: unknown, y: unknown): Bool => (x === y ? 1 : 0);
export const ne = (x: unknown, y: unknown): Bool => (x !== y ? 1 : 0);
export const lt = (x: Whole, y: Whole): Bool => (x < y ? 1 : 0);
export const le = (x: Whole, y: Whole): Bool => (x <= y ? 1 : 0);
export const gt = (x: Whole, y: Whole): Bool => (x > y ? 1 : 0);
export const ge = (x: Whole, y: Whole): Bool => (x >= y ? 1 : 0);
