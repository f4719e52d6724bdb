/** From the text of a file to the program that a compilation starts from. */
import { isStackOverflow } from "../../ir/kit/stack-overflow.ts";
import { type DumpSyntax, dumpSyntaxOf, readDump } from "../../ir/kit/text/dump.ts";
import { ReadError } from "../../ir/kit/text/read-error.ts";
import { describeViolation, verify } from "../../ir/kit/verify.ts";
import { messageOf } from "../kit/run-steps.ts";
import { UsageError } from "../kit/step.ts";
import type { Compiler } from "./compiler.ts";
import { HookFault, isSlip } from "./hook-fault.ts";
import type { Input } from "./job.ts";
import { InputError, spanAt } from "./report.ts";
import type { Settings } from "./settings.ts";
import { within } from "./time-limit.ts";

export function isSourceName({ extensions = [] }: Compiler, file: string): boolean {
  return extensions.some((extension) => file.endsWith(extension));
}

/** A name for a source that has no file. `kind` may be one of the compiler's extensions, without its dot. */
export function sampleFile({ extensions = [] }: Compiler, kind = ""): string {
  return `Main${extensions.find((extension) => extension === `.${kind}`) ?? extensions[0] ?? ""}`;
}

/** A compiler that does not say how its sources are named may keep them in any file, even a `.sexp` or a `.json`. */
export function dumpSyntaxIn(compiler: Compiler, file: string, text: string): DumpSyntax | undefined {
  if (isSourceName(compiler, file)) return undefined;
  const written = dumpSyntaxOf(text);
  if (compiler.extensions) return written ?? (["json", "sexp"] as const).find((each) => file.endsWith(`.${each}`));
  const hasHeader = written === "sexp" || ["format", "language", "program"].every((key) => text.includes(`"${key}"`));
  return hasHeader ? written : undefined;
}

/** What `read` throws is a fault in the text, unless it is one of JavaScript's own complaints about code. */
export function sourceInput({ compiler, pipeline, oversight }: Settings, file: string, text: string): Input {
  const [first] = pipeline.steps;
  if (!first) throw new UsageError(`The pipeline of ${compiler.name} has no passes.`);
  const { limit } = oversight;
  const language = first.pass.from;
  const owner = `The function read of ${compiler.name}`;
  let program: Input["program"];
  try {
    program = within(limit, limit?.secondsFor(first, text.length) ?? 0, () => compiler.read(text, file));
  } catch (thrown) {
    if (thrown instanceof InputError || isStackOverflow(thrown)) throw thrown;
    if (isSlip(thrown)) throw HookFault.from(owner, thrown);
    const span = thrown instanceof ReadError ? spanAt(thrown.line, thrown.column) : undefined;
    throw new InputError({ code: "syntax", file, text, span, message: messageOf(thrown) });
  }
  const looksRight = language.grammar.productions.has(program?.tag);
  const violation = looksRight && !oversight.verify ? undefined : verify(language, program);
  if (violation) throw new HookFault(`${owner} gave invalid ${language.grammar.name} ${describeViolation(violation)}.`);
  return { language, program, file, text };
}

/** `textOf` finds the source that the dump was made from. */
export function dumpInput(
  { compiler, pipeline }: Settings,
  { file, text, syntax }: { file: string; text: string; syntax: DumpSyntax },
  textOf: (source: string) => string | undefined,
): Input {
  try {
    const dump = readDump(text, pipeline.languages);
    const source = compiler.sourceOf?.(dump.program);
    const sourceText = source !== undefined && isSourceName(compiler, source) ? textOf(source) : undefined;
    return { ...dump, syntax, size: text.length, file: source ?? file, text: sourceText };
  } catch (thrown) {
    if (!(thrown instanceof ReadError)) throw thrown;
    const span = spanAt(thrown.line, thrown.column);
    throw new InputError({ code: "invalid-dump", file, span, message: thrown.message, text });
  }
}
