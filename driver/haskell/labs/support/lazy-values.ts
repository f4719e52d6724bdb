/** Lazy values for the small evaluators that judge a compiled match. */

export type Value = Data | bigint | ((argument: Lazy) => Value);
export type Lazy = () => Value;

export interface Data {
  readonly name: string;
  readonly fields: readonly Lazy[];
}

/** What a Haskell program would throw. Anything else that is thrown is a fault in the code under test. */
export class Bottom extends Error {}

export function noMatch(): never {
  throw new Bottom("no match");
}

export function delay(compute: () => Value): Lazy {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

export function data(name: string, ...fields: readonly Value[]): Data {
  return { name, fields: fields.map((field) => () => field) };
}

export function curried(arity: number, body: (...args: Lazy[]) => Value, given: readonly Lazy[] = []): Value {
  return given.length === arity ? body(...given) : (argument) => curried(arity, body, [...given, argument]);
}

export function apply(fn: Value, args: readonly Lazy[]): Value {
  return args.reduce((callee, argument) => {
    if (typeof callee !== "function")
      throw new TypeError(`the program called ${show(() => callee)}, which is not a function`);
    return callee(argument);
  }, fn);
}

export function asData(value: Value): Data {
  if (typeof value !== "object") throw new TypeError(`the program took ${show(() => value)} for a constructor`);
  return value;
}

/** Forces all of a value. A part that is undefined shows as the reason why. */
export function show(lazy: Lazy): string {
  try {
    const value = lazy();
    if (typeof value !== "object") return typeof value === "function" ? "a function" : String(value);
    return value.fields.length === 0 ? value.name : `(${value.name} ${value.fields.map(show).join(" ")})`;
  } catch (thrown) {
    if (thrown instanceof Bottom) return `<${thrown.message}>`;
    throw thrown;
  }
}

/** A value as plain data, any part of which may be undefined. */
export type PartialValue = "undefined" | { readonly name: string; readonly fields: readonly (PartialValue | number)[] };

/** The value, such that forcing a part adds that part's path to `forced`. Unboxed numbers need no forcing. */
export function watched(value: PartialValue | number, path: string, forced: Set<string>): Lazy {
  if (typeof value === "number") return () => BigInt(value);
  return delay(() => {
    forced.add(path);
    if (value === "undefined") throw new Bottom(`undefined at ${path}`);
    return { name: value.name, fields: value.fields.map((field, i) => watched(field, `${path}.${i + 1}`, forced)) };
  });
}
