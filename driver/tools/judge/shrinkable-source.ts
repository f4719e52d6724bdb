/** Shrinking any source text, by the cuts that the grammar of its syntax tree suggests, and by whole lines. */
import { type Cut, cutsOf, isRecursive } from "../../../ir/kit/cuts.ts";
import type { SourceFile } from "../compiler.ts";
import { attempt, type Court, type Setup } from "./attempt.ts";
import type { Shrinkable } from "./shrink.ts";

const PARSING = { compiling: 10, running: 0 };

/** A cut that has failed may work once others have been made, so it is put back in the queue by this factor. */
const SETBACK = 4;

/** The cuts that save most go first. */
export function shrinkableSource(court: Court, setup: Setup, start: SourceFile): Shrinkable<SourceFile> {
  const failures = new Map<string, number>();
  const shrinkable = (source: SourceFile): Shrinkable<SourceFile> => ({
    value: source,
    *smaller() {
      const { text } = source;
      const ranked = [...cutsOfTree(court, setup, source), ...cutsOfLines(text)].flatMap(
        ({ from, to, replacement }) => {
          const removed = text.slice(from, to);
          const key = JSON.stringify([removed, replacement]);
          const promise = (1 + removed.length - replacement.length) / SETBACK ** (failures.get(key) ?? 0);
          return isSimpler(replacement, removed) ? { from, to, replacement, key, promise } : [];
        },
      );
      for (const { from, to, replacement, key } of ranked.sort((a, b) => b.promise - a.promise)) {
        const shorter = text.slice(0, from) + replacement + text.slice(to);
        if (/\S/.test(shorter)) yield shrinkable({ ...source, text: shorter });
        failures.set(key, (failures.get(key) ?? 0) + 1);
      }
    },
  });
  return shrinkable(start);
}

/** Of two texts of one length the earlier is simpler, so a variable can become a digit and free its binding. */
function isSimpler(text: string, than: string): boolean {
  return text.length === than.length ? text < than : text.length < than.length;
}

/** The syntax tree is the first program whose language nests: text and tokens do not. */
function cutsOfTree(court: Court, { flags }: Setup, source: SourceFile): Cut[] {
  const parser = court.compiler.pipeline.steps.find(({ pass }) => isRecursive(pass.from) || isRecursive(pass.to));
  let cuts: Cut[] | undefined;
  attempt(court, { flags }, source, PARSING, {
    observe({ step: { name, pass }, before, after }) {
      if (name !== parser?.name) return;
      if (isRecursive(pass.from)) cuts ??= cutsOf(pass.from, before, source.text);
      else cuts ??= after ? cutsOf(pass.to, after, source.text) : [];
    },
    hasSeenEnough: () => cuts !== undefined,
  });
  return cuts ?? [];
}

/** These reach comments and pragmas, and texts that do not parse. */
function cutsOfLines(text: string): Cut[] {
  const starts = [...text.matchAll(/^/gm)].map(({ index }) => index);
  const cuts: Cut[] = [];
  for (let length = 1; length < starts.length; length *= 2) {
    for (let line = 0; line < starts.length; line += length)
      cuts.push({ from: starts[line] ?? 0, to: starts[line + length] ?? text.length, replacement: "" });
  }
  return cuts;
}
