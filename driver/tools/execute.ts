/** Running a compiled program: by the compiler's own means if it has any, and otherwise with an interpreter. */

import type { Dump } from "../../ir/kit/text/dump.ts";
import { printJson } from "../../ir/kit/text/json.ts";
import { messageOf } from "../kit/run-steps.ts";
import { UsageError } from "../kit/step.ts";
import type { Result } from "./compile.ts";
import type { Execution, Product, RunConditions } from "./compiler.ts";
import { calling, HookFault, isSlip } from "./hook-fault.ts";
import type { Settings } from "./settings.ts";
import { MORE_TIME, OutOfTime, USUAL_SECONDS, within } from "./time-limit.ts";

/** `execute` gets the first chance to stop its program, since it can then say what was printed. */
const GRACE_SECONDS = 2;

export interface Runnable extends Pick<Result, "interpretable"> {
  readonly product: Product;
}

export function canRun({ compiler }: Settings, { interpretable }: Pick<Result, "interpretable">): boolean {
  return compiler.execute !== undefined || interpretable !== undefined;
}

/** `show` words an interpreter's result. */
export function execute(
  settings: Settings,
  { product, interpretable }: Runnable,
  given: Partial<RunConditions> = {},
  show: (result: unknown) => string = asOutput,
): Required<Execution> {
  const { compiler } = settings;
  const { limit } = settings.oversight;
  const { args = [], stdin = () => new Uint8Array(), seconds = limit?.seconds ?? USUAL_SECONDS } = given;
  const stoppable = (runner: string, patience: number, work: () => Execution): Required<Execution> => {
    try {
      const { stdout, stderr = "", status = 0, stopped = false } = within(limit, patience, work);
      return { stdout, stderr, status, stopped };
    } catch (thrown) {
      if (!(thrown instanceof OutOfTime)) throw thrown;
      const stderr = `${runner} ${new OutOfTime(seconds).message}. ${MORE_TIME}\n`;
      return { stdout: "", stderr, status: 1, stopped: true };
    }
  };
  if (compiler.execute) {
    return stoppable("The program", seconds + GRACE_SECONDS, () =>
      calling(compiler, "execute", () => {
        const execution = compiler.execute?.(product, { args, stdin, seconds });
        if (typeof execution?.stdout !== "string") throw new Error("it must give { stdout }, with a string.");
        return execution;
      }),
    );
  }
  if (!interpretable) {
    throw new UsageError(
      `${compiler.name} cannot run ${product.file}: it has no execute, and no language from there on has an interpreter.`,
    );
  }
  const runner = `The interpreter of ${interpretable.language.grammar.name}`;
  if (args.length > 0) throw new UsageError(`${runner} takes no arguments.`);
  return stoppable(runner, seconds, () => interpreted(runner, interpretable, show));
}

function interpreted(runner: string, { language, program }: Dump, show: (result: unknown) => string): Execution {
  try {
    return { stdout: show(Reflect.apply(language.interpreter ?? String, language, [program])) };
  } catch (thrown) {
    if (isSlip(thrown)) throw HookFault.from(runner, thrown);
    return { stdout: "", stderr: `error: ${messageOf(thrown)}\n`, status: 1 };
  }
}

/** A text is printed as it is, and any other result as JSON. */
function asOutput(result: unknown): string {
  return asLines(typeof result === "string" ? result : printJson(result));
}

function asLines(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

/** What a program printed, and how it ended if not with success. Goldens, labs and bisect compare these. */
export function transcriptOf({ stdout, stderr, status, stopped }: Required<Execution>): string {
  if (status === 0 && !stopped) return stdout;
  const ending = stopped ? "[stopped: it ran too long or printed too much]" : `[exit status ${status}]`;
  return `${asLines(stdout)}${stderr}${ending}\n`;
}
