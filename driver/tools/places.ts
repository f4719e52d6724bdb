/** Where in a user's own files an error was thrown. Whoever loads such a file says how to read its stack frames. */

/** From a line and column of the code that runs, both from 1, to `file:line:column`. */
type Locator = (line: number, column: number) => string | undefined;

const locators: Locator[] = [];

/** Gives the name under which to run the code. */
export function registerUserCode(locate: Locator): string {
  return `user-code-${locators.push(locate) - 1}.js`;
}

/** A sentence on a line of its own, or nothing. */
export function placeOf(thrown: unknown, what = "It was thrown"): string {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  for (const [, index, line, column] of stack.matchAll(/user-code-(\d+)\.js:(\d+):(\d+)/g)) {
    const place = locators[Number(index)]?.(Number(line), Number(column));
    if (place) return `\n${what} at ${place}.`;
  }
  return "";
}
