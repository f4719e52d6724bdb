/** For a value that earlier code has made sure of. Its absence is a fault of ours, never to be papered over. */
export function required<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`Expected ${what}, but there is none.`);
  return value;
}
