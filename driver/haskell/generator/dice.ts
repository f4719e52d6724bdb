/** The generator's only source of chance. */
import type { Random } from "fast-check";

export class Dice {
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** Both ends are possible. */
  between(low: number, high: number): number {
    return this.#random.nextInt(low, high);
  }

  chance(probability: number): boolean {
    return this.#fraction() < probability;
  }

  pick<Item>(choices: readonly Item[]): Item {
    const item = this.pickIfAny(choices);
    if (item === undefined) throw new Error("The generator has nothing to pick from.");
    return item;
  }

  pickIfAny<Item>(choices: readonly Item[]): Item | undefined {
    return choices.length > 0 ? choices[this.between(0, choices.length - 1)] : undefined;
  }

  /** Does one of these things. */
  oneOf<Made>(...makers: readonly (() => Made)[]): Made {
    return this.pick(makers)();
  }

  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  /** A heavier item tends to come earlier: each waits an exponential time, at the rate of its weight. */
  shuffled<Item>(all: readonly Item[], weightOf: (item: Item) => number = () => 1): Item[] {
    return all
      .map((item) => ({ item, time: -Math.log(1 - this.#fraction()) / weightOf(item) }))
      .filter(({ time }) => Number.isFinite(time))
      .sort((a, b) => a.time - b.time)
      .map(({ item }) => item);
  }

  /** Tries the choices in such an order, until one gives a result. */
  firstOf<Item, Made>(
    choices: readonly Item[],
    attempt: (item: Item) => Made | undefined,
    weightOf?: (item: Item) => number,
  ): Made | undefined {
    for (const item of this.shuffled(choices, weightOf)) {
      const made = attempt(item);
      if (made !== undefined) return made;
    }
    return undefined;
  }

  #fraction(): number {
    return this.between(0, 2 ** 30 - 1) / 2 ** 30;
  }
}
