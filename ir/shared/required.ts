/** For a value that an earlier pass has made sure of. Its absence is a fault in the compiler, never to be papered over. */
export function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`Expected ${what}, but there is none.`);
  return value;
}
