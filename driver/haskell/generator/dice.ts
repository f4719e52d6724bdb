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

  shuffled<Item>(all: readonly Item[]): Item[] {
    return [...this.#drawn(all, () => 1)];
  }

  weighted<Item>(choices: readonly Item[], weightOf: (item: Item) => number): Item {
    for (const item of this.#drawn(choices, weightOf)) return item;
    throw new Error("The generator has nothing to pick from.");
  }

  /** Tries the choices in a random order, in which the heavier tend to come first, until one gives a result. */
  firstOf<Item, Made>(
    choices: readonly Item[],
    attempt: (item: Item) => Made | undefined,
    weightOf: (item: Item) => number = () => 1,
  ): Made | undefined {
    for (const item of this.#drawn(choices, weightOf)) {
      const made = attempt(item);
      if (made !== undefined) return made;
    }
    return undefined;
  }

  *#drawn<Item>(all: readonly Item[], weightOf: (item: Item) => number): Generator<Item> {
    const left = all.map((item) => ({ item, weight: weightOf(item) }));
    while (left.length > 0) {
      let mark = this.#fraction() * left.reduce((total, { weight }) => total + weight, 0);
      const index = left.findIndex(({ weight }) => {
        mark -= weight;
        return mark < 0;
      });
      yield* left.splice(index, 1).map(({ item }) => item);
    }
  }

  #fraction(): number {
    return this.between(0, 2 ** 30 - 1) / 2 ** 30;
  }
}
