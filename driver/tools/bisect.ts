/**
 * Finds the pass that changes what a program prints.
 *
 * 1. The baseline is the built-in passes at -O0: the least that can go wrong, and none of it the user's. It is
 *    checked wherever there are interpreters.
 * 2. If the built-in passes at -O1 differ from it, the optional ones are switched on in order until they do.
 * 3. Otherwise, if the user's pipeline differs at either level, their passes are put in, in order, until it does.
 *
 * Both searches are binary.
 */
import { interpreterOf } from "../../ir/kit/interpreter.ts";
import type { Step } from "../kit/step.ts";
import { compile, type Result, remainingSteps } from "./compile.ts";
import { CompilerFault } from "./compile-file.ts";
import type { RunConditions } from "./compiler.ts";
import { execute, transcriptOf } from "./execute.ts";
import { HookFault } from "./hook-fault.ts";
import type { Input } from "./job.ts";
import { type Report, showReport } from "./report.ts";
import { type Edit, overseen, type Settings, settingsFor } from "./settings.ts";

type Level = "-O0" | "-O1";

export type Finding =
  | { readonly kind: "refused"; readonly reports: readonly Report[] }
  /** A built-in pass changes the result between two interpreters, so there is no baseline. */
  | { readonly kind: "unsound"; readonly message: string }
  /** Nothing runs the output of the `unseen` steps, since they come after the last interpreter. */
  | { readonly kind: "same"; readonly unseen: readonly string[] }
  /** No optional pass is to blame if `step` is absent: the level itself makes a pass work differently. */
  | ({ readonly kind: "optional"; readonly step: string | undefined } & Difference)
  | ({ readonly kind: "guest"; readonly step: string; readonly edit: Edit; readonly level: Level } & Difference);

interface Difference {
  readonly expected: string;
  readonly actual: string;
}

interface Trial {
  readonly level: Level;
  readonly edits: readonly Edit[];
  readonly skips?: (step: Step) => boolean;
}

export function bisect(settings: Settings, input: Input, conditions: Omit<RunConditions, "seconds">): Finding {
  const { compiler, choices } = settings;
  const inserted = (choices.edits ?? []).filter(({ how }) => how === "insertAfter").map(({ pass }) => pass.name);
  const settingsOf = ({ level, edits, skips }: Trial): Settings => {
    const isAbsent = (name: string): boolean =>
      inserted.includes(name) && !edits.some(({ pass }) => pass.name === name);
    const skip = choices.skip?.filter((name) => !isAbsent(name));
    const flags = [...settings.flags.words, level];
    return overseen(settingsFor(compiler, { ...choices, flags, edits, skip }), { skips });
  };

  const started = performance.now();
  const compare = !compiler.isSlowToInterpret;
  const plain = overseen(settingsOf({ level: "-O0", edits: [] }), { compare, stdin: conditions.stdin });
  let compiled: Result;
  try {
    compiled = compile(plain, { input, steps: remainingSteps(plain, input) });
  } catch (thrown) {
    if (thrown instanceof CompilerFault && thrown.failure.change) return { kind: "unsound", message: thrown.message };
    throw thrown;
  }
  const { product, interpretable, reports } = compiled;
  if (!product) return { kind: "refused", reports };
  const baseline = execute(plain, { product, interpretable }, { ...conditions, seconds: secondsForBaseline(settings) });
  if (baseline.stopped) {
    const message = `With the built-in passes at -O0 the program does not end, so there is nothing to compare with.`;
    const report = { code: "time-limit", file: input.file, message: `${message}\n${baseline.stderr}`.trimEnd() };
    return { kind: "refused", reports: [{ severity: "error", ...report }] };
  }
  const expected = transcriptOf(baseline);
  const seconds = choices.seconds ?? 5 + (performance.now() - started) / 100;
  const outputOf = (trial: Trial): string => observe(settingsOf(trial), input, { ...conditions, seconds });

  const optional = remainingSteps(plain, input).steps.filter((step) => step.pass.optional && !step.skipped);
  const place = new Map(optional.map(({ name }, i) => [name, i]));
  const optimised = firstWrong(expected, -1, optional.length, (count) =>
    outputOf({ level: "-O1", edits: [], skips: ({ name }) => (place.get(name) ?? -1) >= count }),
  );
  if (optimised) return { kind: "optional", step: optional[optimised.count - 1]?.name, expected, ...optimised };

  const edits = stepByStep(settings);
  const levels: Level[] = settings.flags.optimises ? ["-O1", "-O0"] : ["-O0", "-O1"];
  for (const level of edits.length > 0 ? levels : []) {
    const found = firstWrong(expected, 0, edits.length, (count) => outputOf({ level, edits: edits.slice(0, count) }));
    const edit = found && edits[found.count - 1];
    if (!edit) continue;
    const step = edit.how === "replace" ? edit.at.replace(/#1$/, "") : edit.pass.name;
    return { kind: "guest", step, edit, level, expected, actual: found.actual };
  }
  const unseen = interpretable
    ? settings.pipeline.resuming(interpretable).steps.filter(({ pass }) => !interpreterOf(pass.to))
    : [];
  return { kind: "same", unseen: unseen.map(({ name }) => name) };
}

/** A compiler that trusts its passes to end is taken to mean its programs to run for long, too. */
function secondsForBaseline({ choices, compiler }: Settings): number | undefined {
  return choices.seconds ?? compiler.timeLimit;
}

/** A wrong pass may make a later one fail. That is a difference like any other, and not the later one's fault. */
function observe(settings: Settings, input: Input, conditions: RunConditions): string {
  try {
    const { product, interpretable, reports } = compile(settings, { input, steps: remainingSteps(settings, input) });
    if (!product) return `[does not compile]\n${reports.map(showReport).join("")}`;
    return transcriptOf(execute(settings, { product, interpretable }, conditions));
  } catch (thrown) {
    if (thrown instanceof CompilerFault || thrown instanceof HookFault)
      return `[the compiler fails]\n${thrown.message}\n`;
    throw thrown;
  }
}

/** The least count above `right`, which is known to be right, whose output is wrong. Nothing if `most`'s is right. */
function firstWrong(
  expected: string,
  right: number,
  most: number,
  outputWith: (count: number) => string,
): { count: number; actual: string } | undefined {
  let wrong = { count: most, actual: outputWith(most) };
  if (wrong.actual === expected) return undefined;
  for (let low = right; wrong.count - low > 1; ) {
    const count = (low + wrong.count) >> 1;
    const actual = outputWith(count);
    if (actual === expected) low = count;
    else wrong = { count, actual };
  }
  return wrong;
}

/** A pass that stands in the pipeline several times is replaced at one step after another. */
export function stepByStep({ compiler, choices }: Settings): Edit[] {
  return (choices.edits ?? []).flatMap((edit) => {
    const steps = compiler.pipeline.steps.filter(({ pass }) => edit.how === "replace" && pass.name === edit.at);
    return steps.length > 1 ? steps.map((_, i) => ({ ...edit, at: `${edit.at}#${i + 1}` })) : edit;
  });
}
