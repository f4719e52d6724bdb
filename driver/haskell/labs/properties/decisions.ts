/** For a pass whose rules leave it no choice: what it decided must be what the built-in pass decides. */

/** By what they are about, such as "the size of f". */
export type Decisions = ReadonlyMap<string, string>;

export function firstDifference(expected: Decisions, yours: Decisions): string | undefined {
  for (const [subject, decision] of expected) {
    const found = yours.get(subject);
    if (found !== decision) return `${subject} should be ${decision}, but your pass says ${found ?? "nothing"}.`;
  }
  return undefined;
}
