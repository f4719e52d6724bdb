/** Compiles a module and writes down what each step did, as far as the compiler gets. */
import { basename } from "node:path";
import type { AnyNode } from "../../../ir/kit/node.ts";
import { printGrammarDiff } from "../../../ir/kit/text/print-grammar.ts";
import { descendants, figuresOf } from "../../haskell/figures.ts";
import { CompilerFault } from "../../haskell/modules/compile-module.ts";
import type { StepReport } from "../../kit/step.ts";
import { describeFailure } from "../node/cli/failures.ts";
import type { OpenFile } from "../node/cli/open-file.ts";
import type { Report } from "../report.ts";
import { Listings } from "./listings.ts";
import type { Note, RecordedStep, Recording } from "./recording.ts";

export function record(
  opened: OpenFile,
  reference: OpenFile | undefined,
): { recording: Recording; compiled: boolean; thrown: unknown } {
  const { input } = opened;
  const { stepReports, reports, compiled, thrown } = observe(opened);
  const standard = new Map<string, AnyNode | undefined>();
  reference?.compile(
    { steps: reference.remaining, observe: ({ step, after }) => standard.set(step.name, after) },
    true,
  );

  const listings = new Listings();
  let current = listings.add(input.language, input.program);
  const steps = stepReports.map((report): RecordedStep => {
    const { step, after, skipped, milliseconds, remarks = [] } = report;
    const { from, to, summary, rule = "" } = step.pass;
    const before = current;
    if (after && (after !== report.before || from !== to)) current = listings.add(to, after);
    const expected = step.guest ? standard.get(step.name) : undefined;
    const isSame = listings.textOf(before) === listings.textOf(current);
    return {
      name: step.name,
      stage: step.stage ?? "",
      summary,
      rule,
      grammar: printGrammarDiff(from, to),
      outcome: !after ? "failed" : skipped ? "skipped" : isSame ? "unchanged" : "changed",
      nodes: after ? descendants(to, after).length : 0,
      milliseconds,
      before,
      after: current,
      reference: expected && listings.add(to, expected),
      remarks: remarks.map(({ span, message }) => ({ severity: "remark", line: span?.line ?? 0, message })),
      figures: figuresOf(report),
    };
  });
  const noteOf = ({ severity, file, span, message, code }: Report): Note =>
    file === input.file
      ? { severity, line: span?.line ?? 0, message: `${message} [${code}]` }
      : { severity, line: 0, message: `${basename(file)}:${span?.line ?? 1}: ${message} [${code}]` };
  const recording = {
    file: basename(input.file),
    source: input.text ?? "",
    diagnostics: reports.map(noteOf),
    steps,
    programs: listings.programs.items,
    definitions: listings.definitions.items,
    lines: listings.lines.items,
  };
  return { recording, compiled, thrown };
}

interface Observation {
  readonly stepReports: readonly StepReport[];
  readonly reports: readonly Report[];
  readonly compiled: boolean;
  readonly thrown?: unknown;
}

/** A pass that crashes becomes the last step, because a student's faulty pass is one of the things to explore. */
function observe(opened: OpenFile): Observation {
  const stepReports: StepReport[] = [];
  try {
    const job = { steps: opened.remaining, remarks: true, observe: (report: StepReport) => stepReports.push(report) };
    const { program, reports } = opened.compile(job);
    return { stepReports, reports, compiled: program !== undefined };
  } catch (thrown) {
    if (thrown instanceof CompilerFault && thrown.input === opened.input) {
      const { step, input } = thrown.failure;
      stepReports.push({ step, before: input.program, after: undefined, skipped: false, started: 0, milliseconds: 0 });
    }
    const report: Report =
      thrown instanceof CompilerFault
        ? {
            severity: "error",
            code: "faulty-pass",
            file: thrown.input.file,
            span: thrown.failure.span,
            message: thrown.message,
          }
        : describeFailure(thrown).report;
    return { stepReports, reports: [report], compiled: false, thrown };
  }
}
