/** Deep equality of plain data. A field that is `undefined` is the same as none. */

export function isSameData(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  const kind = kindOf(first);
  if (kind !== kindOf(second)) return false;
  if (isIterable(first) && isIterable(second)) {
    const [ours, theirs] = [[...first], [...second]];
    return ours.length === theirs.length && ours.every((item, i) => isSameData(item, theirs[i]));
  }
  // Custom data, such as a Date, may keep its contents out of sight.
  if (kind !== Object.prototype) return false;
  const fieldOf = (owner: object, key: string): unknown =>
    Object.hasOwn(owner, key) ? Reflect.get(owner, key) : undefined;
  return (
    Object.keys(first).every((key) => isSameData(fieldOf(first, key), fieldOf(second, key))) &&
    Object.keys(second).every((key) => Object.hasOwn(first, key) || fieldOf(second, key) === undefined)
  );
}

function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value;
}

function kindOf(value: object): unknown {
  return Object.getPrototypeOf(value) ?? Object.prototype;
}
