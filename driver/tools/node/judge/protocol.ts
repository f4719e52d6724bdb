/** What passes between the command and the process in which the judge runs a user's code. */
import type { SourceFile } from "../../compiler.ts";
import type { CommonOptions } from "../cli/common-options.ts";

/** The hidden option that makes `judge` and `reduce` be that process. */
export const SUPERVISED = "--supervised";

/** Messages have a descriptor of their own, so a pass may print what it likes. */
export const CHANNEL = 3;

export interface JudgeOptions extends CommonOptions {
  readonly seconds: number;
  readonly against?: string;
  readonly stdin?: string;
  readonly supervised?: boolean;
}

/** What that process reads from its input. */
export interface Orders<Options extends JudgeOptions = JudgeOptions> {
  readonly options: Options;
  readonly flags: readonly string[];
  readonly files: readonly SourceFile[];
  /** In base 64. */
  readonly stdin: string;
  /** What earlier processes recorded, each entry as JSON. */
  readonly journal: readonly string[];
}

/** One to a line. What they carry is JSON again, which the command need not understand. */
export interface Message {
  readonly entry?: string;
  /** The next entry, if the process dies or says nothing for so long. */
  readonly will?: { readonly entry: string; readonly seconds: number };
  readonly result?: string;
}
