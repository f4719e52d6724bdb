/** Running a compiled program: by the compiler's own means if it has any, and otherwise with an interpreter. */
import { interpret, type Meaning } from "../../ir/kit/interpreter.ts";
import type { Provision } from "../../ir/kit/services.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import { printJson } from "../../ir/kit/text/json.ts";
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

export function execute(
  settings: Settings,
  runnable: Runnable,
  given: Partial<RunConditions> = {},
): Required<Execution> {
  const { compiler } = settings;
  const { product, interpretable } = runnable;
  if (!compiler.execute && !interpretable) {
    throw new UsageError(
      `${compiler.name} cannot run ${product.file}: it has no execute, and no language from there on has an interpreter.`,
    );
  }
  const execution = interpretable
    ? executionOf(interpretable, meaningOf(settings, interpretable, product, given))
    : byCompiler(settings, product, given);
  const { stdout, stderr = "", status = 0, stopped = false } = execution;
  return { stdout, stderr, status, stopped };
}

function conditionsOf({ oversight }: Settings, given: Partial<RunConditions>): RunConditions {
  const { args = [], stdin = () => new Uint8Array(), seconds = oversight.limit?.seconds ?? USUAL_SECONDS } = given;
  return { args, stdin, seconds };
}

function byCompiler(settings: Settings, product: Product, given: Partial<RunConditions>): Execution {
  const { compiler, oversight } = settings;
  const conditions = conditionsOf(settings, given);
  const run = (): Execution => {
    const execution = compiler.execute?.(product, conditions);
    if (typeof execution?.stdout !== "string") throw new Error("it must give { stdout }, with a string.");
    return execution;
  };
  try {
    return within(oversight.limit, conditions.seconds + GRACE_SECONDS, () => calling(compiler, "execute", run));
  } catch (thrown) {
    if (thrown instanceof OutOfTime) return stopped("The program", new OutOfTime(conditions.seconds).message);
    throw thrown;
  }
}

/** Throws if the interpreter itself is at fault. */
export function meaningOf(
  settings: Settings,
  dump: Dump,
  { flags }: Product,
  given: Partial<RunConditions>,
  provided?: readonly Provision[],
): Meaning {
  const { compiler, oversight } = settings;
  const { args, stdin, seconds } = conditionsOf(settings, given);
  if (args.length > 0) throw new UsageError(`${interpreterName(dump)} takes no arguments.`);
  const services = provided ?? calling(compiler, "services", () => compiler.services?.(flags));
  const options = { services, input: () => new TextDecoder().decode(stdin()) };
  let meaning: Meaning;
  try {
    meaning = within(oversight.limit, seconds, () => interpret(dump.language, dump.program, options));
  } catch (thrown) {
    if (thrown instanceof OutOfTime) return { kind: "endless", message: thrown.message, thrown, steps: 0 };
    throw thrown;
  }
  if (meaning.kind === "crash" && isSlip(meaning.thrown)) throw HookFault.from(interpreterName(dump), meaning.thrown);
  return meaning;
}

/** A text is printed as it is, and any other result as JSON. */
export function executionOf(dump: Dump, meaning: Meaning): Execution {
  switch (meaning.kind) {
    case "result": {
      const { value = "", results } = meaning;
      if (results) return results.printed(value);
      return { stdout: asLines(typeof value === "string" ? value : printJson(value)) };
    }
    case "endless":
      return stopped(interpreterName(dump), meaning.message);
    case "stuck":
      return { stdout: "", stderr: `error: The program is ill-shaped: ${meaning.message}.\n`, status: 1 };
    case "unchecked":
      return {
        stdout: "",
        stderr: `${interpreterName(dump)} cannot run this: ${meaning.message}.\n`,
        status: 1,
        stopped: true,
      };
    default:
      return { stdout: "", stderr: `error: ${meaning.message}\n`, status: 1 };
  }
}

function interpreterName({ language }: Dump): string {
  return `The interpreter of ${language.grammar.name}`;
}

function stopped(what: string, when: string): Execution {
  return { stdout: "", stderr: `${what} was stopped ${when}. ${MORE_TIME}\n`, status: 1, stopped: true };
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
