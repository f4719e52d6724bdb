/** Running a golden's pass, and wording what came of it. */
import { definedNames, keepDefinitions } from "../../ir/kit/definitions.ts";
import { didYouMean } from "../../ir/kit/nearest.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import { type Dump, dumpSyntaxOf, readDump } from "../../ir/kit/text/dump.ts";
import { printPretty } from "../../ir/kit/text/pretty.ts";
import { printSexp } from "../../ir/kit/text/print-sexp.ts";
import { readSexp } from "../../ir/kit/text/read-sexp.ts";
import type { Diagnostic, Remark } from "../../passes/kit/context.ts";
import { type ExpectedPart, type Golden, GoldenError } from "./golden-file.ts";
import type { Pipeline } from "./pipeline.ts";
import { meaningOf, type PipelineOptions } from "./run-steps.ts";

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

/** For any pipeline. `read` makes its first language of source text; the last language's interpreter fills Prints. */
export function goldenSubject(
  pipeline: Pipeline,
  { read, services }: { read?: (text: string) => AnyNode } & Pick<PipelineOptions, "services"> = {},
): GoldenSubject {
  const trial = (golden: Golden): Trial => {
    if (golden.flags.length > 0) throw new GoldenError("This pipeline takes no flags.");
    const options = { services, verify: true, remarks: true };
    const { name, pass } = pipeline.step(golden.pass);
    let before = sexpInput(golden, pipeline);
    if (!before) {
      if (!read) throw new GoldenError("The input must be a block marked sexp.");
      const earlier = pipeline.while((step) => step.name !== name).run(read(golden.input.text), options);
      before = { language: pass.from, program: earlier.program ?? refuseInput(earlier.diagnostics, "before") };
    }
    const { program, diagnostics, remarks } = pipeline.from(name).until(name).run(before.program, options);
    const after = program && { language: pass.to, after: name, program };
    const last = pipeline.steps.at(-1)?.pass.to;
    if (!after || !last?.interpreter) return { before, after, diagnostics, remarks, prints: undefined };
    const later = pipeline.resuming(after).run(after.program, options);
    const prints = meaningOf(last, later.program ?? refuseInput(later.diagnostics, "after"));
    return { before, after, diagnostics, remarks, prints };
  };
  return { trial };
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
