/**
 * Nodes and grammars never change, so what has been worked out about one stays true for as long as it lives.
 * This gives a function that calls `compute` once for each object.
 */
export function remembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}
