/** A compiler as the user asked for it: with their flags, and their own passes in its pipeline. */
import type { Pass } from "../../passes/kit/pass.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import { UsageError } from "../kit/step.ts";
import type { Compiler } from "./compiler.ts";
import { complaintsAbout, GivenFlags, splitFlags } from "./flags.ts";
import type { Oversight } from "./job.ts";
import { type Timer, timeLimitFor } from "./time-limit.ts";

/** What `--use` or `--insert-after` asks for. */
export interface Edit {
  readonly how: "replace" | "insertAfter";
  readonly at: string;
  readonly pass: Pass;
}

export interface Choices {
  /** The compiler's own flags, as on a command line. */
  readonly flags?: readonly string[] | undefined;
  /** Where paths in the flags start from. */
  readonly folder?: string | undefined;
  readonly edits?: readonly Edit[] | undefined;
  readonly skip?: readonly string[] | undefined;
  readonly verify?: boolean | undefined;
  readonly compare?: boolean | undefined;
  /** Without a timer, passes and interpreters have no time limit. */
  readonly timer?: Timer | undefined;
  readonly seconds?: number | undefined;
}

export interface Settings {
  readonly compiler: Compiler;
  readonly choices: Choices;
  readonly pipeline: Pipeline;
  readonly flags: GivenFlags;
  readonly oversight: Oversight;
}

const FUEL_IF_SLOW = 300_000;

export function settingsFor(compiler: Compiler, choices: Choices = {}): Settings {
  const { edits = [], skip = [], verify, compare, timer, seconds } = choices;
  const edited = edits.reduce<Pipeline>((steps, { how, at, pass }) => steps[how](at, pass), compiler.pipeline);
  const pipeline = skip.reduce((steps, name) => steps.skip(name), edited);
  const { flags, others } = splitFlags(compiler, choices.flags ?? []);
  const complaints = complaintsAbout(compiler, [...flags, ...others], pipeline);
  if (complaints.length > 0) throw new UsageError(complaints.join(" "));
  const limit = timer && timeLimitFor(pipeline.steps, timer, seconds, compiler.timeLimit);
  return {
    compiler,
    choices,
    pipeline,
    flags: new GivenFlags(flags, choices.folder),
    oversight: { verify, compare, limit, fuel: compiler.isSlowToInterpret ? FUEL_IF_SLOW : undefined },
  };
}

export function overseen(settings: Settings, more: Oversight): Settings {
  return { ...settings, oversight: { ...settings.oversight, ...more } };
}
