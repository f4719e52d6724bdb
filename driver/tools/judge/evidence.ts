/** What the step at fault was given and what it made, narrowed to the definitions that matter. */
import { namedDefinitions } from "../../../ir/kit/definitions.ts";
import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import { printPretty } from "../../../ir/kit/text/pretty.ts";
import { mapChildren, productionOf } from "../../../ir/kit/traverse.ts";
import type { Pass } from "../../../passes/kit/pass.ts";
import { settingsFor } from "../settings.ts";
import { attempt, type Setup } from "./attempt.ts";
import type { Culprit } from "./blame.ts";
import { exactName } from "./contests.ts";
import { type Case, hasty, type Shrinking } from "./smallest.ts";

export interface Evidence {
  readonly before?: string | undefined;
  /** Absent if the step gave nothing. */
  readonly after?: string | undefined;
  /** What the built-in pass makes of the same input, if it was replaced. */
  readonly builtIn?: string | undefined;
}

type Definitions = ReadonlyMap<string, AnyNode>;

/** Each costs a compilation. */
const MOST_DEFINITIONS_TRIED = 12;

export function evidenceFor({ source, contest, fault }: Case, culprit: Culprit, how: Shrinking): Evidence {
  const { court } = how.trials;
  const step = settingsFor(court.compiler, culprit.wrong).pipeline.step(culprit.step);
  const { from, to } = step.pass;
  const patience = hasty(fault, how);

  /** The setup with `around` in charge of the step, where that works on the program's own file. */
  const intercepting = (setup: Setup, around: (before: AnyNode, transform: () => AnyNode) => AnyNode): Setup => {
    const { pass } = settingsFor(court.compiler, setup).pipeline.step(step.name);
    const transform: Pass["transform"] = (context, done) => {
      const isOwnFile = (court.compiler.sourceOf?.(context.program) ?? source.file) === source.file;
      return isOwnFile ? around(context.program, () => pass.transform(context, done)) : pass.transform(context, done);
    };
    return {
      ...setup,
      edits: [...(setup.edits ?? []), { how: "replace", at: exactName(step), pass: { ...pass, transform } }],
    };
  };
  const watch = (setup: Setup, mayRun: boolean): { before?: Definitions; after?: Definitions } => {
    const seen: ReturnType<typeof watch> = {};
    const watched = intercepting(setup, (before, transform) => {
      // A copy, in case the pass changes its input in place.
      seen.before = definitionsOf(from, copyOf(before));
      if (!mayRun) throw new Error("The step is known not to end.");
      const after = transform();
      seen.after = definitionsOf(to, after);
      return after;
    });
    const limits = how.patience.trusted;
    attempt(court, watched, source, limits, { observe() {}, hasSeenEnough: () => seen.before !== undefined });
    return seen;
  };

  const mayEnd = fault.actual.kind !== "failed" || fault.symptom !== "no end" || fault.actual.isOfProgram === true;
  const { before, after } = watch(culprit.wrong, mayEnd);
  if (!before || !after) return { before: before && shown(from, before, []) };
  const isReplaced = culprit.right?.edits !== undefined && culprit.wrong.edits?.at(-1)?.how === "replace";
  const builtIn = isReplaced && culprit.right ? watch(culprit.right, true).after : undefined;
  const right = builtIn ?? before;

  const printed = (definitions: Definitions, key: string): string | undefined =>
    definitions.has(key) ? shown(definitions === before ? from : to, definitions, [key]) : undefined;
  const keys = [...new Set([...after.keys(), ...right.keys()])];
  const changed = keys.filter((key) => printed(after, key) !== printed(right, key));
  const isCuredByRestoring = (key: string): boolean => {
    const suspect = intercepting(culprit.wrong, (_, transform) => withDefinition(to, transform(), key, right.get(key)));
    const trial = how.trials.hold({ ...contest, suspect }, source, patience);
    return !trial.fault && !trial.doubt;
  };
  const guilty = changed.length > 1 ? changed.slice(-MOST_DEFINITIONS_TRIED).findLast(isCuredByRestoring) : undefined;
  const wanted = guilty === undefined ? changed : [guilty];
  return {
    before: shown(from, before, wanted),
    after: shown(to, after, wanted),
    builtIn: builtIn && shown(to, builtIn, wanted),
  };
}

function copyOf(program: AnyNode): AnyNode {
  try {
    return structuredClone(program);
  } catch {
    return program;
  }
}

/** By their names, and their places among namesakes. A program without definitions is its own only one. */
function definitionsOf(language: Language, program: AnyNode): Definitions {
  const found = new Map<string, AnyNode>();
  try {
    for (const [definition, names] of namedDefinitions(language, program)) {
      let key = names.join();
      while (found.has(key)) key += " again";
      found.set(key, definition);
    }
  } catch {
    // The program is not in its language, and can only be shown whole.
    found.clear();
  }
  return found.size > 0 ? found : new Map([["", program]]);
}

function withDefinition(language: Language, program: AnyNode, key: string, other: AnyNode | undefined): AnyNode {
  const old = definitionsOf(language, program).get(key);
  const swap = (child: AnyNode): AnyNode => (child === old ? (other ?? child) : child);
  return mapChildren(productionOf(language.grammar, program), program, swap, undefined);
}

/** All of them, if none is wanted. */
function shown(language: Language, definitions: Definitions, wanted: readonly string[]): string {
  const some = wanted.flatMap((key) => definitions.get(key) ?? []);
  return (some.length > 0 ? some : [...definitions.values()]).map((each) => printPretty(language, each)).join("\n");
}
