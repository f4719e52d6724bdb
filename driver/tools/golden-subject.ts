/** Any compiler, as goldens see it. */
import { interpreterOf } from "../../ir/kit/interpreter.ts";
import { showMeaning } from "../../ir/kit/meaning.ts";
import { type Golden, GoldenError } from "../kit/golden-file.ts";
import { type GoldenSubject, refuseInput, sexpInput, type Trial } from "../kit/golden-trial.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import type { StepReport } from "../kit/step.ts";
import { compile, type Result } from "./compile.ts";
import type { Compiler, Execution } from "./compiler.ts";
import { execute, executionOf, meaningOf, transcriptOf } from "./execute.ts";
import { sampleFile, sourceInput } from "./input.ts";
import type { Input, Work } from "./job.ts";
import { overseen, type Settings } from "./settings.ts";
import { isNamed, namesOf } from "./show-program.ts";

const SECONDS_TO_EXECUTE = 30;

/** `settingsOf` reads the words of a golden's `flags`, whose paths start from its folder. */
export function compilerSubject(
  compiler: Compiler,
  settingsOf: (words: readonly string[], folder: string) => Settings | Promise<Settings>,
): GoldenSubject {
  return {
    isNamed: (name, wanted) => isNamed(compiler, name, wanted),
    async trial(golden, folder) {
      return trial(
        golden,
        overseen(await settingsOf(golden.flags, folder), { verify: true, allowsRepeatedWork: true }),
      );
    },
  };
}

function trial(golden: Golden, settings: Settings): Trial {
  const { compiler, pipeline } = settings;
  const { name, pass } = pipeline.step(golden.pass);
  const { kind, text } = golden.input;
  const file = sampleFile(compiler, kind);
  const through = (input: Input, steps: Pipeline, observe?: (report: StepReport) => void): Result =>
    compile(settings, { input, steps, observe, remarks: true });
  const inputAt = (dump: Trial["before"]): Input => ({ ...dump, file, text: undefined });

  const given = sexpInput(golden, pipeline);
  const input = given ? inputAt(given) : sourceInput(settings, file, `${text}\n`);
  const steps = given ? pipeline.from(name) : pipeline;
  const earlier = given
    ? undefined
    : through(
        input,
        steps.while((step) => step.name !== name),
      );
  const before = {
    language: pass.from,
    program: earlier ? (earlier.program ?? refuseInput(faults(earlier), "before")) : input.program,
  };
  const own = through(inputAt(before), pipeline.from(name).until(name), ({ skipped }) => {
    if (skipped) throw new GoldenError(`With these flags, ${name} does not run.`);
  });
  const after = own.program && { language: pass.to, after: name, program: own.program };
  const remarks = own.remarks.map((remark) => ({ ...remark, subject: namesOf(compiler).short(remark.subject) }));
  const result = { before, after, diagnostics: faults(own), remarks, prints: undefined };
  if (!after || compiler.isWholeProgram?.(text, kind) === false) return result;

  if (compiler.isSlowToInterpret && interpreterOf(pass.from) && interpreterOf(pass.to)) {
    compile(overseen(settings, { compare: true }), { input: inputAt(before), steps: pipeline.from(name).until(name) });
  }
  // A change of meaning shows only between two interpreters, and they may be on either side of the pass.
  const isCompared = !compiler.isSlowToInterpret && steps.languages.some(interpreterOf);
  const rest = isCompared ? { input, steps } : { input: inputAt(after), steps: pipeline.resuming(after) };
  return { ...result, prints: printsOf(golden, overseen(settings, { compare: isCompared }), rest) };
}

function faults({ reports }: Result): Trial["diagnostics"] {
  return reports.map((report) => ({ span: undefined, ...report }));
}

/** As for a bare pipeline, an interpreter's result is JSON, and is expected only if it is the last language's own. */
function printsOf(golden: Golden, settings: Settings, work: Work): string | undefined {
  const { compiler, pipeline, choices } = settings;
  const isExpected = compiler.execute || pipeline.steps.at(-1)?.pass.to.interpreter || golden.parts.has("Prints");
  if (!isExpected && !settings.oversight.compare) return undefined;
  const compiled = compile(settings, work);
  if (!isExpected) return undefined;
  const { interpretable } = compiled;
  const product = compiled.product ?? refuseInput(faults(compiled), "after");
  if (interpretable) {
    const meaning = meaningOf(settings, interpretable, product, {});
    refuseStopped(executionOf(interpretable, meaning));
    return showMeaning(meaning);
  }
  const execution = execute(settings, { product, interpretable }, { seconds: choices.seconds ?? SECONDS_TO_EXECUTE });
  refuseStopped(execution);
  return transcriptOf(execution);
}

function refuseStopped({ stopped, stderr }: Execution): void {
  if (stopped)
    throw new GoldenError(stderr?.trimEnd() || "The program was stopped: it ran too long or printed too much.");
}
