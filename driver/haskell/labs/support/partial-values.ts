/** The values that a compiled match is tried on. Each keeps its constructor's name, so that it can be shown. */
import { codePointsOf } from "../../../../ir/shared/code-points.ts";
import { Prim } from "../../../../ir/shared/known-names.ts";
import { CONS, NIL } from "../../../../ir/shared/names.ts";
import { Constructors } from "../../../../ir/shared/semantics/constructors.ts";
import { isNumber, later } from "../../../../ir/shared/semantics/values.ts";
import { force, InfiniteLoop, type Lazy } from "../../../../lib/runtime/kit/heap.ts";

export class Data {
  readonly builtBy: string;
  readonly fields: readonly Lazy[];

  constructor(builtBy: string, ...fields: readonly Lazy[]) {
    this.builtBy = builtBy;
    this.fields = fields;
  }
}

export function asData(lazy: Lazy): Data {
  const value = force(lazy);
  if (!(value instanceof Data)) throw new TypeError(`the program took ${show(value)} for a constructor`);
  return value;
}

export class NamedConstructors extends Constructors {
  override build(name: string, fields: readonly Lazy[]): Data {
    return new Data(name, ...fields);
  }

  override open(name: string, value: unknown): readonly Lazy[] | undefined {
    const { builtBy, fields } = asData(value);
    return builtBy === name ? fields : undefined;
  }

  override text(text: string): Data {
    const characters = codePointsOf(text).map((code) => new Data(Prim.CharBox, code));
    return characters.reduceRight((rest, character) => new Data(CONS, character, rest), new Data(NIL));
  }
}

/** What a Haskell program would throw. Anything else that is thrown is a fault in the code under test. */
export class Bottom extends Error {}

export function noMatch(): never {
  throw new Bottom("no match");
}

/** The value, or why there is none. */
export function tryToForce(lazy: Lazy): unknown {
  try {
    return force(lazy);
  } catch (thrown) {
    if (thrown instanceof Bottom) return thrown;
    throw thrown instanceof InfiniteLoop ? new TypeError("the program needs a value to compute that value") : thrown;
  }
}

/** Forces all of a value. A part that is undefined shows as the reason why. */
export function show(lazy: Lazy): string {
  const value = tryToForce(lazy);
  if (value instanceof Bottom) return `<${value.message}>`;
  if (!(value instanceof Data)) return isNumber(value) ? String(value) : "a function";
  return value.fields.length === 0 ? value.builtBy : `(${value.builtBy} ${value.fields.map(show).join(" ")})`;
}

/** A value as plain data, any part of which may be undefined. */
export type PartialValue = "undefined" | { readonly name: string; readonly fields: readonly (PartialValue | number)[] };

/** The value, such that forcing a part adds that part's path to `forced`. Unboxed numbers need no forcing. */
export function watched(value: PartialValue | number, path: string, forced: Set<string>): Lazy {
  if (typeof value === "number") return value;
  return later(() => {
    forced.add(path);
    if (value === "undefined") throw new Bottom(`undefined at ${path}`);
    return new Data(value.name, ...value.fields.map((field, i) => watched(field, `${path}.${i + 1}`, forced)));
  });
}
