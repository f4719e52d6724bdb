/** Running steps one after another, and holding each to account. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import { printJson } from "../../ir/kit/text/json.ts";
import { describeViolation, verify } from "../../ir/kit/verify.ts";
import { blamedSpan } from "../../passes/kit/blame.ts";
import type { Diagnostic, Provision, Remark } from "../../passes/kit/context.ts";
import { type Pass, runPass } from "../../passes/kit/pass.ts";
import { PassFailure, type Step, type StepReport } from "./step.ts";

export interface PipelineOptions {
  /** As a function, it is asked before each step, so that a program can carry options of its own. */
  readonly services?: readonly Provision[] | ((program: AnyNode) => readonly Provision[]);
  /** Whether to keep remarks: of every step, or of those that pass a test. */
  readonly remarks?: boolean | ((step: Step) => boolean);
  /** Check the output of every pass against its language's schema and invariants. */
  readonly verify?: boolean;
  /** Check that no pass changes the result, wherever a language has an interpreter. */
  readonly compare?: boolean;
  /** Asked of each optional pass. */
  readonly skips?: (step: Step, program: AnyNode) => boolean;
  readonly observe?: (report: StepReport) => void;
}

export interface PipelineOutcome<Output = AnyNode> {
  /** Absent when a pass reported an error. */
  readonly program: Output | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly remarks: readonly Remark[];
}

export function runSteps(
  steps: readonly Step[],
  start: { readonly program: AnyNode; readonly after: string | undefined },
  options: PipelineOptions,
): PipelineOutcome {
  const diagnostics: Diagnostic[] = [];
  const remarks: Remark[] = [];
  let { program, after } = start;
  let isFaulty = false;
  let meaning = options.compare && steps[0] ? meaningOf(steps[0].pass.from, program) : undefined;
  /** A pass is pure, so in a later round it need not look again at a program that it left alone. */
  const leftAlone = new Map<Pass, AnyNode>();
  for (const step of steps) {
    const { pass } = step;
    const input = { language: pass.from, after, program };
    const fail = (problem: string, span?: Span, cause?: unknown): never => {
      throw new PassFailure(step, input, problem, span, cause);
    };
    const attempt = <T>(doing: string, work: () => T): T => {
      try {
        return work();
      } catch (thrown) {
        if (thrown instanceof PassFailure) throw thrown;
        return fail(`${doing}: ${messageOf(thrown).replace(/\.$/, "")}`, blamedSpan(thrown), thrown);
      }
    };
    after = step.name;
    const started = performance.now();
    if (step.skipped || (pass.optional && options.skips?.(step, program))) {
      options.observe?.({ step, before: program, after: program, skipped: true, started, milliseconds: 0 });
      continue;
    }
    const services = typeof options.services === "function" ? options.services(program) : options.services;
    const explains = typeof options.remarks === "function" ? options.remarks(step) : options.remarks;
    const isSettled = !explains && leftAlone.get(pass) === program;
    const outcome = isSettled
      ? { program, diagnostics: [], remarks: [] }
      : attempt("crashed", () => runPass(pass, program as never, { services, remarks: explains }));
    if (pass.optional && outcome.program === program && outcome.diagnostics.length === 0) leftAlone.set(pass, program);
    const milliseconds = performance.now() - started;
    for (const diagnostic of outcome.diagnostics) diagnostics.push(diagnostic);
    for (const remark of outcome.remarks) remarks.push(remark);
    const output = (outcome.program ?? outcome.patched) as AnyNode | undefined;
    const isRejected = outcome.diagnostics.some(({ severity }) => severity === "error");
    isFaulty ||= isRejected;
    const isUntouched = output === program && pass.from === pass.to && step !== steps[0];
    if (!isRejected && (!output || step.guest || (options.verify && !isUntouched))) {
      const violation = attempt("gave a program that cannot be verified", () => verify(pass.to, output));
      if (violation) fail(`gave invalid ${pass.to.grammar.name} ${describeViolation(violation)}`, violation.span);
    }
    if (output && options.compare && !isFaulty) {
      const now = meaningOf(pass.to, output);
      if (now && meaning && now !== meaning) fail(`changed the program's result from ${meaning} to ${now}`);
      meaning = now ?? meaning;
    }
    options.observe?.({
      step,
      before: program,
      after: output,
      skipped: false,
      remarks: outcome.remarks,
      started,
      milliseconds,
    });
    if (!output || (isFaulty && pass.checkpoint)) return { program: undefined, diagnostics, remarks };
    program = output;
  }
  return { program: isFaulty ? undefined : program, diagnostics, remarks };
}

/** What the language's interpreter makes of a program, as text. Failing is a result like any other. */
export function meaningOf(language: Language, program: AnyNode): string | undefined {
  try {
    return language.interpreter && printJson(language.interpreter(program as never));
  } catch (thrown) {
    return `the error "${messageOf(thrown)}"`;
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
