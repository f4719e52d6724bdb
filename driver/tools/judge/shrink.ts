/** Making something smaller for as long as it keeps a property. */

export interface Shrinkable<T> {
  readonly value: T;
  /** The likeliest first. */
  smaller(): Iterable<Shrinkable<T>>;
}

export function shrink<T>(start: Shrinkable<T>, stillFails: (value: T) => boolean, isLate: () => boolean): T {
  const firstThatFails = (from: Shrinkable<T>): Shrinkable<T> | undefined => {
    for (const candidate of from.smaller()) {
      if (isLate()) return undefined;
      if (stillFails(candidate.value)) return candidate;
    }
    return undefined;
  };
  let smallest = start;
  for (let next = firstThatFails(start); next; next = firstThatFails(next)) smallest = next;
  return smallest.value;
}

/** Without all of its items, then without each half, and so on down to each one. */
export function shrinkableList<T>(items: readonly T[], longestCut: number = items.length): Shrinkable<readonly T[]> {
  return {
    value: items,
    *smaller() {
      for (let length = Math.min(longestCut, items.length); length > 0; length >>= 1) {
        for (let start = 0; start < items.length; start += length)
          yield shrinkableList(items.toSpliced(start, length), length);
      }
    },
  };
}
