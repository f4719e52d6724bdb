/** Any compiler, as goldens see it. */
import { printJson } from "../../ir/kit/text/json.ts";
import { type Golden, GoldenError } from "../kit/golden-file.ts";
import { type GoldenSubject, refuseInput, sexpInput, type Trial } from "../kit/golden-trial.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import type { StepReport } from "../kit/step.ts";
import { compile, type Result } from "./compile.ts";
import type { Compiler } from "./compiler.ts";
import { canRun, execute, transcriptOf } from "./execute.ts";
import { sampleFile, sourceInput } from "./input.ts";
import type { Input } from "./job.ts";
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
      return trial(golden, overseen(await settingsOf(golden.flags, folder), { verify: true, compare: true }));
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
  const faults = ({ reports }: Result): Trial["diagnostics"] =>
    reports.map((report) => ({ span: undefined, ...report }));

  let before = sexpInput(golden, pipeline);
  if (!before) {
    const earlier = through(
      sourceInput(settings, file, `${text}\n`),
      pipeline.while((step) => step.name !== name),
    );
    before = { language: pass.from, program: earlier.program ?? refuseInput(faults(earlier), "before") };
  }
  const own = through(inputAt(before), pipeline.from(name).until(name), ({ skipped }) => {
    if (skipped) throw new GoldenError(`With these flags, ${name} does not run.`);
  });
  const after = own.program && { language: pass.to, after: name, program: own.program };
  const remarks = own.remarks.map((remark) => ({ ...remark, subject: namesOf(compiler).short(remark.subject) }));
  const result = { before, after, diagnostics: faults(own), remarks, prints: undefined };
  if (!after || compiler.isWholeProgram?.(text, kind) === false) return result;

  const later = through(inputAt(after), pipeline.resuming(after));
  if (!canRun(settings, later)) return result;
  const product = later.product ?? refuseInput(faults(later), "after");
  const seconds = settings.choices.seconds ?? (compiler.execute && SECONDS_TO_EXECUTE);
  const execution = execute(settings, { ...later, product }, { seconds }, printJson);
  if (execution.stopped)
    throw new GoldenError(`After ${name}, the program had to be stopped. ${execution.stderr}`.trim());
  return { ...result, prints: transcriptOf(execution) };
}
