/** Making something smaller for as long as it keeps a property. */

export interface Shrinkable<T> {
  readonly value: T;
  /** The likeliest first. */
  smaller(): Iterable<Shrinkable<T>>;
}

/** Gives what `test` said of each step on the way down. It gives nothing for a candidate that has lost the property. */
export function shrink<T, Step>(
  start: Shrinkable<T>,
  test: (candidate: Shrinkable<T>) => Step | undefined,
  isLate: () => boolean,
): Step[] {
  const steps: Step[] = [];
  const firstThatPasses = (from: Shrinkable<T>): Shrinkable<T> | undefined => {
    for (const candidate of from.smaller()) {
      if (isLate()) return undefined;
      const step = test(candidate);
      if (step === undefined) continue;
      steps.push(step);
      return candidate;
    }
    return undefined;
  };
  for (let smallest: Shrinkable<T> | undefined = start; smallest; ) smallest = firstThatPasses(smallest);
  return steps;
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
