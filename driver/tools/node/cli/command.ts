/** What each file in driver/commands/ declares. */
import type { Command } from "commander";
import type { Terminal } from "./terminal.ts";

export const Exit = { success: 0, faultyInput: 1, wrongUsage: 2, faultyCompiler: 70 } as const;

export interface Invocation {
  readonly terminal: Terminal;
  /** The words in GHC's style, such as `-O0` and `-Wall`, in order. Commander never sees them. */
  readonly ghcFlags: readonly string[];
  /** The stack is small. A failure that a larger one might avoid is thrown on, for the command to be run again. */
  readonly isTrial: boolean;
}

export interface Subcommand {
  readonly name: string;
  readonly summary: string;
  readonly example: string;
  /** Adds the arguments and options. */
  declare(command: Command): void;
  /** Gives the exit status. */
  perform(command: Command, invocation: Invocation): number | Promise<number>;
}
