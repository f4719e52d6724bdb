/** Mutable cells and arrays. The Haskell side checks every index. */
import { force, type Lazy } from "./kit/heap.ts";
import type { Unit } from "./values.ts";

export interface Ref {
  value: Lazy;
}

export const newRef = (value: Lazy): Ref => ({ value });
export const readRef = (ref: Ref): Lazy => ref.value;

export function writeRef(ref: Ref, value: Lazy): Unit {
  ref.value = value;
  return 0;
}

export const newArray = (size: number, element: Lazy): Lazy[] => new Array<Lazy>(size).fill(element);
export const copyArray = (array: Lazy[]): Lazy[] => array.slice();
export const readArray = (array: Lazy[], at: number): Lazy => array[at];
export const indexArray = (array: Lazy[], at: number): unknown => force(array[at]);

/** The element, unevaluated, in a box. */
export const peekArray = (array: Lazy[], at: number): { t: 0; a: Lazy } => ({ t: 0, a: array[at] });

export function writeArray(array: Lazy[], at: number, element: Lazy): Unit {
  array[at] = element;
  return 0;
}
