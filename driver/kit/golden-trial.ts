/** Running a golden's pass, and wording what came of it. */
import { definedNames, keepDefinitions } from "../../ir/kit/definitions.ts";
import { canInterpret, interpret } from "../../ir/kit/interpreter.ts";
import { describe, KitError } from "../../ir/kit/kit-error.ts";
import { showMeaning } from "../../ir/kit/meaning.ts";
import { didYouMean } from "../../ir/kit/nearest.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import { type Dump, dumpSyntaxOf, readDump } from "../../ir/kit/text/dump.ts";
import { printPretty } from "../../ir/kit/text/pretty.ts";
import { printSexp } from "../../ir/kit/text/print-sexp.ts";
import { readSexp } from "../../ir/kit/text/read-sexp.ts";
import type { Diagnostic, Remark } from "../../passes/kit/context.ts";
import { DEFAULT_FUEL } from "./compare.ts";
import { type ExpectedPart, type Golden, GoldenError } from "./golden-file.ts";
import type { Pipeline } from "./pipeline.ts";
import type { PipelineOptions } from "./run-steps.ts";

/** What one pass did to a golden's input. */
export interface Trial {
  readonly before: Dump;
  readonly after: Dump | undefined;
  readonly diagnostics: readonly Omit<Diagnostic, "pass">[];
  readonly remarks: readonly Remark[];
  /** The result of running the program, if it is one that runs. */
  readonly prints: string | undefined;
}

/** A compiler, as goldens see it. */
export interface GoldenSubject {
  /** `folder` holds the golden. */
  trial(golden: Golden, folder: string): Trial | Promise<Trial>;
  /** Whether `- only: wanted` means the definition `name`. By default they must be equal. */
  isNamed?(name: string, wanted: string): boolean;
}

export interface SubjectOptions extends Pick<PipelineOptions, "services" | "input" | "fuel" | "guard"> {
  /** Makes a program of the first language from source text. */
  readonly read?: (text: string) => AnyNode;
}

/** For any pipeline. It compares wherever there are interpreters, and the last language's fills Prints. */
export function goldenSubject(pipeline: Pipeline, { read, ...settings }: SubjectOptions = {}): GoldenSubject {
  if (!Array.isArray(pipeline?.steps)) throw new KitError(`goldenSubject takes a pipeline, not ${describe(pipeline)}.`);
  const trial = (golden: Golden): Trial => {
    if (golden.flags.length > 0) throw new GoldenError("This pipeline takes no flags.");
    const options = { ...settings, verify: true, remarks: true };
    const { name, pass } = pipeline.step(golden.pass);
    const given = sexpInput(golden, pipeline)?.program;
    const start = given ?? read?.(golden.input.text);
    if (!start) throw new GoldenError("The input must be a block marked sexp.");
    const steps = given ? pipeline.from(name) : pipeline;
    const earlier = steps.while((step) => step.name !== name).run(start, options);
    const before = { language: pass.from, program: earlier.program ?? refuseInput(earlier.diagnostics, "before") };
    const { program, diagnostics, remarks } = pipeline.from(name).until(name).run(before.program, options);
    const after = program && { language: pass.to, after: name, program };
    return { before, after, diagnostics, remarks, prints: after && comparedResult(steps, start, settings) };
  };
  return { trial };
}

/** Goes on past the golden's pass, since a change of meaning shows only where there is an interpreter again. */
function comparedResult(pipeline: Pipeline, start: AnyNode, settings: SubjectOptions): string | undefined {
  const provided = typeof settings.services === "function" ? settings.services(start) : settings.services;
  const end = pipeline.steps.findLast(({ pass }) => canInterpret(pass.to, provided));
  if (!end) return undefined;
  const options = { ...settings, verify: true, compare: true, allowsRepeatedWork: true };
  const { program, diagnostics } = pipeline.until(end.name).run(start, options);
  if (end !== pipeline.steps.at(-1) || !end.pass.to.interpreter) return undefined;
  if (!program) return refuseInput(diagnostics, "after");
  const { input, fuel = DEFAULT_FUEL, guard = (_, work) => work() } = settings;
  const services = typeof settings.services === "function" ? settings.services(program) : settings.services;
  const meaning = guard(end, () => interpret(end.pass.to, program, { input, fuel, services }));
  return meaning.kind === "unchecked" ? undefined : showMeaning(meaning);
}

/** A block marked sexp is a program in the language that the pass takes, with or without a dump's header. */
export function sexpInput({ input, pass }: Golden, pipeline: Pipeline): Dump | undefined {
  if (input.kind !== "sexp") return undefined;
  const language = pipeline.step(pass).pass.from;
  const program = dumpSyntaxOf(input.text) ? readDump(input.text, [language]).program : readSexp(language, input.text);
  return { language, program: program as AnyNode };
}

export function refuseInput(diagnostics: Trial["diagnostics"], when: "before" | "after"): never {
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(showDiagnostic);
  throw new GoldenError(`The input is rejected ${when} the pass runs:\n${errors.join("\n")}`);
}

/** Whether the pass changed the program or reported something. */
export function isEventful({ before, after, diagnostics, remarks }: Trial): boolean {
  const sexp = ({ language, program }: Dump): string => printSexp(language, program);
  return !after || diagnostics.length + remarks.length > 0 || sexp(before) !== sexp(after);
}

/** The text that each expected part should have. A part with nothing to say is left out. */
export function partsOf(
  golden: Golden,
  trial: Trial,
  subject: GoldenSubject,
): Record<ExpectedPart, string | undefined> {
  const { only, format } = golden;
  const isWanted = (name: string): boolean => only === undefined || (subject.isNamed?.(name, only) ?? name === only);
  const names = [trial.before, trial.after].flatMap((dump) => (dump ? definedNames(dump.language, dump.program) : []));
  if (only !== undefined && !names.some(isWanted)) {
    throw new GoldenError(`Nothing defines ${only} at this pass.${didYouMean(only, names)}`);
  }
  const show = ({ language, program }: Dump): string =>
    (format === "sexp" ? printSexp : printPretty)(
      language,
      only ? keepDefinitions(language, program, isWanted) : program,
    );
  const [before, after] = [show(trial.before), trial.after && show(trial.after)];
  const diagnostics = trial.diagnostics.map(showDiagnostic).join("\n") || undefined;
  const remarks =
    trial.remarks
      .filter((remark) => isWanted(remark.subject))
      .map(showRemark)
      .join("\n") || undefined;
  const onlyReports = before === after && (diagnostics ?? remarks) !== undefined;
  return {
    Before: golden.parts.has("Before") ? before : undefined,
    After: onlyReports ? undefined : after,
    Diagnostics: diagnostics,
    Remarks: remarks,
    Prints: trial.prints?.replace(/\n$/, ""),
  };
}

function showDiagnostic({ severity, code, message, span }: Trial["diagnostics"][number]): string {
  return `${span ? `${span.line}:${span.column}: ` : ""}${severity}: ${message.replaceAll("\n", "\n    ")} [${code}]`;
}

function showRemark({ subject, message, span, data }: Remark): string {
  const details = Object.keys(data).length === 0 ? "" : `\n    ${JSON.stringify(data)}`;
  return `${span ? `${span.line}: ` : ""}${subject && `${subject}: `}${message.replaceAll("\n", "\n    ")}${details}`;
}
