/** Watches a user's passes beside what the built-in pipeline does in their places. */
import { isSameData } from "../../../ir/kit/same-data.ts";
import type { Pipeline } from "../../kit/pipeline.ts";
import type { StepReport } from "../../kit/step.ts";
import type { Watcher } from "./attempt.ts";

type Work = Pick<StepReport, "before" | "after" | "diagnostics">;

export class GuestWatch {
  /** Whether a guest has changed or reported anything. */
  acted = false;
  /** Whether one has done something else than the built-in pipeline did. */
  differed = false;
  /** What the built-in pipeline did wherever a guest has yet to run, in order. */
  readonly #expected: Work[] = [];
  /** For each built-in step, the guests that stand in for it or follow it. */
  readonly #places = new Map<string, ("replaces" | "follows")[]>();
  readonly #lastPlace: string | undefined;
  #hasPassedAll = false;

  constructor(builtIn: Pipeline, edited: Pipeline) {
    const names = new Set(builtIn.steps.map(({ name }) => name));
    let place = "";
    for (const { name, guest } of edited.steps) {
      if (names.has(name)) place = name;
      if (guest) this.#places.set(place, [...(this.#places.get(place) ?? []), name === place ? "replaces" : "follows"]);
    }
    this.#lastPlace = [...this.#places.keys()].at(-1);
  }

  readonly ofBuiltIn: Watcher = {
    observe: (report) => {
      const { step, after } = report;
      this.#hasPassedAll ||= step.name === this.#lastPlace;
      for (const role of this.#places.get(step.name) ?? []) {
        if (role === "replaces") this.#expected.push(report);
        else if (after) this.#expected.push({ before: after, after });
      }
    },
  };

  /** Passes are pure. So once the guests have all done just as the built-in passes did, the rest must agree too. */
  readonly ofGuests: Watcher = {
    observe: ({ step, after, diagnostics = [] }) => {
      if (!step.guest) return;
      const expected = this.#expected.shift();
      // A guest's own input would not do for this, since it may have changed that in place.
      this.acted ||= diagnostics.length > 0 || !isSameData(after, expected?.before);
      this.differed ||= !isSameData([after, diagnostics], [expected?.after, expected?.diagnostics ?? []]);
    },
    hasSeenEnough: () => !this.differed && this.#expected.length === 0,
  };

  /** These two stop after the last guest, whatever it did. */
  readonly ofBuiltInSoFar: Watcher = { ...this.ofBuiltIn, hasSeenEnough: () => this.#hasPassedAll };
  readonly ofGuestsSoFar: Watcher = { ...this.ofGuests, hasSeenEnough: () => this.#expected.length === 0 };
}
