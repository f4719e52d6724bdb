/** Shrinking any source text, by the cuts that the grammar of its syntax tree suggests, and by whole lines. */
import { type Cut, cutsOf, isRecursive } from "../../../ir/kit/cuts.ts";
import type { SourceFile } from "../compiler.ts";
import { attempt, type Court, type Setup } from "./attempt.ts";
import type { Shrinkable } from "./shrink.ts";

const PARSING = { compiling: 10, running: 0 };

/** Cuts that save more than `lastSaving` go last, since most of them have just failed. */
export function shrinkableSource(
  court: Court,
  setup: Setup,
  source: SourceFile,
  lastSaving = Infinity,
): Shrinkable<SourceFile> {
  const { text } = source;
  const savingOf = ({ from, to, replacement }: Cut): number => to - from - replacement.length;
  // Of two texts of one length the earlier counts as simpler, so a variable can become a digit and free its binding.
  const isSimpler = (cut: Cut): boolean =>
    savingOf(cut) === 0 ? cut.replacement < text.slice(cut.from, cut.to) : savingOf(cut) > 0;
  const isDeferred = (cut: Cut): number => Number(savingOf(cut) > lastSaving);
  return {
    value: source,
    *smaller() {
      const cuts = [...cutsOfTree(court, setup, source), ...cutsOfLines(text)].filter(isSimpler);
      for (const cut of cuts.sort((a, b) => isDeferred(a) - isDeferred(b) || savingOf(b) - savingOf(a))) {
        const shorter = `${text.slice(0, cut.from)}${cut.replacement}${text.slice(cut.to)}`;
        if (/\S/.test(shorter)) yield shrinkableSource(court, setup, { ...source, text: shorter }, savingOf(cut));
      }
    },
  };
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
