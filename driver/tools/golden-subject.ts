/** The Haskell compiler, as goldens see it. */
import { Command } from "commander";
import { unqualified } from "../../ir/shared/names.ts";
import { splitGhcFlags } from "../haskell/flags.ts";
import { linkProgram, observeRun } from "../haskell/link/executable.ts";
import { Compilation } from "../haskell/modules/compilation.ts";
import type { Settings } from "../haskell/modules/compile-module.ts";
import { type Input, sourceInput } from "../haskell/modules/input.ts";
import { type Golden, GoldenError } from "../kit/golden-file.ts";
import { type GoldenSubject, refuseInput, sexpInput, type Trial } from "../kit/golden-trial.ts";
import type { StepReport } from "../kit/step.ts";
import { declareCommonOptions, settingsFrom } from "./node/cli/settings.ts";
import { isNamed } from "./show-program.ts";

const SECONDS_TO_RUN = 30;

/** `extraFlags` follow each golden's own, as `--use` does to try a replacement against the same goldens. */
export function haskellSubject(extraFlags: readonly string[] = []): GoldenSubject {
  return {
    isNamed,
    trial: async (golden, folder) => trial(golden, await settingsOf([...golden.flags, ...extraFlags], folder)),
  };
}

async function settingsOf(flags: readonly string[], folder: string): Promise<Settings> {
  const { ghcFlags, others } = splitGhcFlags(flags);
  const command = declareCommonOptions(new Command())
    .exitOverride()
    .configureOutput({ writeErr: () => {} });
  const settings = await settingsFrom(command.parse(others, { from: "user" }).opts(), ghcFlags, folder);
  return { ...settings, verify: true };
}

function trial(golden: Golden, settings: Settings): Trial {
  const { pipeline } = settings;
  const { name, pass } = pipeline.step(golden.pass);
  const file = golden.input.kind === "lhs" ? "Main.lhs" : "Main.hs";
  const compile = (input: Input, steps = pipeline.resuming(input), observe?: (report: StepReport) => void) => {
    const compilation = new Compilation(settings);
    return { ...compilation.compileMain(input, { steps, observe, remarks: true }), all: compilation.reports };
  };
  const inputAt = (dump: Trial["before"]): Input => ({ ...dump, file, text: undefined });
  const faults = ({ all }: ReturnType<typeof compile>): Trial["diagnostics"] =>
    all.map((report) => ({ span: undefined, ...report }));

  let before = sexpInput(golden, pipeline);
  if (!before) {
    const earlier = compile(
      sourceInput(file, `${golden.input.text}\n`),
      pipeline.while((step) => step.name !== name),
    );
    before = { language: pass.from, program: earlier.program ?? refuseInput(faults(earlier), "before") };
  }
  const own = compile(inputAt(before), pipeline.from(name).until(name), ({ skipped }) => {
    if (skipped) throw new GoldenError(`With these flags, ${name} does not run.`);
  });
  const after = own.program && { language: pass.to, after: name, program: own.program };
  const remarks = own.remarks.map((remark) => ({ ...remark, subject: unqualified(remark.subject) }));
  const result = { before, after, diagnostics: faults(own), remarks, prints: undefined };
  const hasMain = golden.input.kind === "sexp" ? /\.main\b(?!')/ : /^(> )?main\b(?!')/m;
  if (!after || !hasMain.test(golden.input.text)) return result;

  const later = compile(inputAt(after));
  const program = later.program ?? refuseInput(faults(later), "after");
  return {
    ...result,
    prints: observeRun(linkProgram({ program, imports: later.imports }, file), { seconds: SECONDS_TO_RUN }),
  };
}
