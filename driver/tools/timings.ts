/** Where the compiler's time went, for `--timings`. */
import type { StepReport } from "../kit/step.ts";

export class Timings {
  readonly #totals = new Map<string, number>();
  readonly #recent: { readonly started: number; readonly milliseconds: number }[] = [];

  /** A pass that waits for an import to be compiled is not charged for that. */
  readonly observe = ({ step, skipped, started, milliseconds }: StepReport): void => {
    if (skipped) return;
    let own = milliseconds;
    while ((this.#recent.at(-1)?.started ?? 0) > started) own -= this.#recent.pop()?.milliseconds ?? 0;
    this.#recent.push({ started, milliseconds });
    this.#totals.set(step.pass.name, (this.#totals.get(step.pass.name) ?? 0) + own);
  };

  toString(): string {
    const total = [...this.#totals.values()].reduce((sum, each) => sum + each, 0);
    const row = ([name, milliseconds]: [string, number]): string =>
      `${milliseconds.toFixed(1).padStart(9)} ms  ${name}\n`;
    return [...this.#totals].map(row).join("") + row(["all passes", total]);
  }
}
