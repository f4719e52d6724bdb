/** What each file in commands/ declares. */

import type { Command } from "commander";
import { required } from "../../../../ir/kit/required.ts";
import type { Project } from "../project.ts";
import type { Terminal } from "./terminal.ts";

export const Exit = { success: 0, faultyInput: 1, wrongUsage: 2, faultyCompiler: 70 } as const;

export interface Invocation {
  readonly terminal: Terminal;
  readonly project: Project;
  /** The compiler's own flags, such as `-O0`, in order. Commander never sees them. */
  readonly flags: readonly string[];
  /** The stack is small. A failure that a larger one might avoid is thrown on, for the command to be run again. */
  readonly isTrial: boolean;
  /** The project of `--compiler`, or else of this config file, or else of the built-in compiler. */
  open(config: string | undefined): Promise<Project>;
}

/** Names from the compiler at hand, for help to use. */
export interface Sample {
  readonly file: string;
  readonly pass: string;
  readonly language: string;
}

export interface Subcommand {
  readonly name: string;
  readonly summary: string;
  example(sample: Sample): string;
  /** The current folder's config file is not loaded for it: its project is the built-in one, unless it opens another. */
  readonly ignoresConfig?: boolean;
  /** Help lists the compiler's own flags. */
  readonly compiles?: boolean;
  /** Adds the arguments and options. */
  declare(command: Command): void;
  /** Gives the exit status. */
  perform(command: Command, invocation: Invocation): number | Promise<number>;
}

export const SOURCE_OR_DUMP = "a source file, or a sexp or JSON dump";

/** Commander has made sure of a required argument. */
export function argumentOf(command: Command): string {
  return required(command.args[0], `the argument of ${command.name()}`);
}
