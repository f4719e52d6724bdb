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

/** An unboxed array of truth values or fractions is typed, which saves memory and the collector's time. */
type Cells = { readonly length: number; [at: number]: Lazy };

export const newArray = (size: number, element: Lazy): Cells => new Array<Lazy>(size).fill(element);
export const newBytes = (size: number, element: Lazy<number>): Cells => new Uint8Array(size).fill(force(element));
export const newDoubles = (size: number, element: Lazy<number>): Cells => new Float64Array(size).fill(force(element));

/** The copy can hold thunks. */
export const copyArray = (array: Cells): Cells => (Array.isArray(array) ? array.slice() : Array.from(array));
export const readArray = (array: Cells, at: number): Lazy => array[at];
export const indexArray = (array: Cells, at: number): unknown => force(array[at]);

/** The element, unevaluated, in a box. */
export const peekArray = (array: Cells, at: number): { t: 0; a: Lazy } => ({ t: 0, a: array[at] });

export function writeArray(array: Cells, at: number, element: Lazy): Unit {
  array[at] = element;
  return 0;
}

/** The same, under names that the optimiser takes for writes that an exception's handler could see. */
export const writeSharedRef = writeRef;
export const writeSharedArray = writeArray;
