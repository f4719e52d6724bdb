/** Sharing lets a small program have an enormous type, so every walk over a type counts its steps. */

const MOST_STEPS = 200_000;

export class TypeTooLarge extends Error {
  constructor() {
    super(
      "A type here has grown too large to check: it has many thousands of parts. " +
        "This happens when a type doubles again and again. A newtype would keep it small.",
    );
  }
}

export class Budget {
  #left = MOST_STEPS;

  spend(): void {
    if (--this.#left < 0) throw new TypeTooLarge();
  }
}

/** Runs `work`. If a type in it gets out of hand, calls `report` instead of going on. */
export function unlessTooLarge<T>(work: () => T, report: (message: string) => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof TypeTooLarge) return report(thrown.message);
    throw thrown;
  }
}
