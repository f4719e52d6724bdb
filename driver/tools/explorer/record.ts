/** Compiles a program and writes down what each step did, as far as the compiler gets. */
import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import { printGrammarDiff } from "../../../ir/kit/text/print-grammar.ts";
import { forEachNode } from "../../../ir/kit/traverse.ts";
import { messageOf } from "../../kit/run-steps.ts";
import type { Step, StepReport } from "../../kit/step.ts";
import { programOf } from "../../kit/untyped.ts";
import { compile, remainingSteps } from "../compile.ts";
import { CompilerFault } from "../compile-file.ts";
import type { Compiler } from "../compiler.ts";
import { reportOfFailure } from "../failures.ts";
import { HookFault } from "../hook-fault.ts";
import type { Input, Outcome, Work } from "../job.ts";
import type { Report } from "../report.ts";
import { type Settings, settingsFor } from "../settings.ts";
import { namesOf } from "../show-program.ts";
import { OutOfTime, within } from "../time-limit.ts";
import { checkedFigures } from "./check-figures.ts";
import type { SyntaxColours } from "./figure.ts";
import { Listings } from "./listings.ts";
import type { Lexicon, Note, RecordedFigure, RecordedStep, Recording } from "./recording.ts";

/** Takes the input through its remaining steps. */
type Compile = (work: Pick<Work, "remarks" | "observe">) => Outcome;

/** `thrown` is a failure that the page shows, and that its caller should report too. */
export function record(
  settings: Settings,
  input: Input,
  compileInput: Compile,
): { recording: Recording; compiled: boolean; thrown: unknown } {
  const { compiler } = settings;
  const { stepReports, reports, compiled, thrown } = observe(input, compileInput);
  const standard = withBuiltInPasses(settings, input);
  const groupOf = grouping(compiler);
  const faultsInFigures: HookFault[] = [];

  const listings = new Listings(namesOf(compiler));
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
      group: groupOf(step),
      summary,
      rule,
      grammar: printGrammarDiff(from, to),
      outcome: !after ? "failed" : skipped ? "skipped" : isSame ? "unchanged" : "changed",
      nodes: after ? countNodes(to, after) : 0,
      milliseconds,
      before,
      after: current,
      reference: expected && listings.add(to, expected),
      remarks: remarks.map(({ span, message }) => ({ severity: "remark", line: span?.line ?? 0, message })),
      figures: figuresOf(settings, report, faultsInFigures),
    };
  });
  const noteOf = ({ severity, file, span, message, code }: Report): Note =>
    file === input.file
      ? { severity, line: span?.line ?? 0, message: `${message} [${code}]` }
      : { severity, line: 0, message: `${lastPart(file)}${span ? `:${span.line}` : ""}: ${message} [${code}]` };
  const recording = {
    file: lastPart(input.file),
    source: input.text ?? "",
    lexicon: lexiconOf(compiler.syntax),
    diagnostics: [...reports, ...faultsInFigures.map(reportOfFailure)].map(noteOf),
    steps,
    programs: listings.programs.items,
    definitions: listings.definitions.items,
    lines: listings.lines.items,
  };
  return { recording, compiled, thrown: thrown ?? faultsInFigures[0] };
}

interface Observation {
  readonly stepReports: readonly StepReport[];
  readonly reports: readonly Report[];
  readonly compiled: boolean;
  readonly thrown?: unknown;
}

/** A pass that crashes becomes the last step, because a student's faulty pass is one of the things to explore. */
function observe(input: Input, compileInput: Compile): Observation {
  const stepReports: StepReport[] = [];
  try {
    const { program, reports } = compileInput({ remarks: true, observe: (report) => stepReports.push(report) });
    return { stepReports, reports, compiled: program !== undefined };
  } catch (thrown) {
    if (!(thrown instanceof CompilerFault)) {
      return { stepReports, reports: [reportOfFailure(thrown)], compiled: false, thrown };
    }
    const { step, input: before } = thrown.failure;
    const last = { step, before: before.program, after: undefined, skipped: false, started: 0, milliseconds: 0 };
    if (thrown.input === input) stepReports.push(last);
    return { stepReports, reports: [{ ...reportOfFailure(thrown), code: "faulty-pass" }], compiled: false, thrown };
  }
}

/** The program after each step, if no pass had been replaced. It is empty if none was. */
function withBuiltInPasses({ compiler, choices }: Settings, input: Input): Map<string, AnyNode | undefined> {
  const { edits = [] } = choices;
  if (!edits.some(({ how }) => how === "replace")) return new Map();
  const plain = settingsFor(compiler, { ...choices, edits: edits.filter(({ how }) => how !== "replace") });
  const { stepReports } = observe(input, ({ observe }) =>
    compile(plain, { input, observe, steps: remainingSteps(plain, input) }),
  );
  return new Map(stepReports.flatMap(({ step, after }) => (step.guest ? [] : [[step.name, after]])));
}

/** It is to be asked of each step in turn. */
function grouping({ roundsStartAt }: Compiler): (step: Step) => string {
  let [stage, round]: [string | undefined, number] = [undefined, 0];
  return (step) => {
    if (step.stage !== stage) [stage, round] = [step.stage, 0];
    if (step.pass.name === roundsStartAt) round++;
    return `${stage ?? "passes"}${round > 0 ? `, round ${round}` : ""}`;
  };
}

function figuresOf({ compiler, oversight }: Settings, report: StepReport, faults: HookFault[]): RecordedFigure[] {
  const { step, before, after, skipped, remarks = [] } = report;
  if (!after || skipped) return [];
  const { written, origin } = namesOf(compiler);
  const { limit } = oversight;
  const illustrations = compiler.figures?.filter(({ pass }) => pass === step.pass.name) ?? [];
  try {
    return illustrations
      .flatMap((each) =>
        checkedFigures(within(limit, limit?.seconds ?? 0, () => each.draw({ before, after, remarks }))),
      )
      .map(({ subject = "", ...figure }) => ({ ...figure, name: written(subject), origin: origin(subject) }));
  } catch (thrown) {
    const problem = `${thrown instanceof OutOfTime ? "they were stopped " : ""}${messageOf(thrown).replace(/\.$/, "")}.`;
    faults.push(new HookFault(`The figures of ${step.name} could not be drawn: ${problem}`, { cause: thrown }));
    return [];
  }
}

function countNodes(language: Language, program: AnyNode): number {
  let count = 0;
  forEachNode(language, programOf(language, program), () => void count++);
  return count;
}

function lexiconOf({ keywords = [], ...given }: SyntaxColours = {}): Lexicon {
  const {
    comment,
    type,
    string = /"(?:[^"\\]|\\.)*"/,
    number = /\d[\w.]*/,
    name = /[\p{L}_$][\p{L}\p{N}_$]*/u,
  } = given;
  const tokens = Object.entries({ comment, string, type, number, name }).flatMap(([kind, pattern]) =>
    pattern ? [{ kind, source: pattern.source, flags: pattern.flags.replace(/[gy]/g, "") }] : [],
  );
  return { keywords, tokens };
}

function lastPart(path: string): string {
  return path.replace(/^.*[\\/]/, "");
}
