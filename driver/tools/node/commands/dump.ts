import { join } from "node:path";
import { Option } from "commander";
import { definedNames } from "../../../../ir/kit/definitions.ts";
import { didYouMean } from "../../../../ir/kit/nearest.ts";
import { required } from "../../../../ir/kit/required.ts";
import type { Dump } from "../../../../ir/kit/text/dump.ts";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { type StepReport, UsageError } from "../../../kit/step.ts";
import type { Compiler } from "../../compiler.ts";
import { FORMATS, type Format, isNamed, namesOf, narrowed, showDump } from "../../show-program.ts";
import { textDiff } from "../../text-diff.ts";
import { argumentOf, Exit, SOURCE_OR_DUMP, type Subcommand } from "../cli/command.ts";
import { declareCommonOptions } from "../cli/common-options.ts";
import { type OpenFile, openFile } from "../cli/open-file.ts";

interface DumpOptions {
  readonly after?: string;
  readonly lang?: string;
  readonly all?: boolean;
  readonly output?: string;
  readonly format: Format;
  readonly only?: string;
  readonly diff?: boolean;
}

export const dump: Subcommand = {
  name: "dump",
  summary: "show a program as it is after a pass",
  example: ({ file, pass }) => `lamina dump ${file} --after ${pass} --diff`,
  compiles: true,
  declare: (command) =>
    declareCommonOptions(
      command
        .argument("<FILE>", SOURCE_OR_DUMP)
        .addOption(new Option("--after <PASS>", "after this pass; PASS#2 is its second run").conflicts(["lang", "all"]))
        .addOption(new Option("--lang <LANGUAGE>", "as it enters this language").conflicts("all"))
        .option("--all", "after every pass, one file each, into the folder given by -o")
        .option("-o, --output <PATH>", "write there instead of printing")
        .addOption(new Option("--format <FORMAT>", "sexp and json can be resumed").choices(FORMATS).default("pretty"))
        .option("--only <NAME>", "just this top-level definition")
        .option("--diff", "just what the pass changed"),
    ),
  async perform(command, invocation) {
    const options = command.opts<DumpOptions>();
    if (!options.after && !options.lang && !options.all) {
      throw new UsageError("Say what to dump: --after PASS, --lang LANGUAGE or --all. `lamina passes` lists them.");
    }
    if (options.all && options.output === undefined) throw new UsageError("--all needs a folder to write to: -o DIR.");
    const opened = await openFile(argumentOf(command), command, invocation);
    const steps = stepsFor(options, opened);
    const dumps: Dump[] = [opened.input];
    const observe = ({ step, after }: StepReport): void => {
      if (after) dumps.push({ language: step.pass.to, after: step.name, program: after });
      if (!options.all && dumps.length > 2) dumps.shift();
    };
    const { compiler } = invocation.project;
    const { program, recordedFlags } = opened.compile({ steps, observe });
    if (program && options.only !== undefined) checkDefined(compiler, options.only, dumps);
    const texts = (options.all || program ? dumps : []).map((each) =>
      showDump(narrowed(compiler, { ...each, flags: recordedFlags }, options.only), options.format),
    );
    const shown = async (i: number): Promise<string> => {
      const [before = "", after = ""] = [texts[i - 1] ?? texts[i], texts[i]];
      const name = dumps[i]?.after;
      return options.diff ? textDiff(before, after, [`before ${name}`, `after ${name}`]) : after;
    };
    if (options.all) {
      const outputs = new Map<string, string>();
      const extension = options.diff ? "diff" : options.format === "pretty" ? "txt" : options.format;
      for (let i = 1; i < dumps.length; i++) {
        const name = `${String(i).padStart(3, "0")}-${dumps[i]?.after?.replace(/[^\p{L}\p{N}-]/gu, "-")}.${extension}`;
        outputs.set(join(required(options.output, "a folder"), name), await shown(i));
      }
      opened.write(outputs);
    } else if (program) {
      const text = await shown(dumps.length - 1);
      if (options.output === undefined) invocation.terminal.out(text);
      else opened.write(new Map([[options.output, text]]));
      if (text === "") invocation.terminal.err(`${dumps.at(-1)?.after ?? "Reading the file"} changed nothing.\n`);
    }
    return program ? Exit.success : Exit.faultyInput;
  },
};

function stepsFor({ after, lang }: DumpOptions, { remaining, until, settings, input }: OpenFile): Pipeline {
  const none = remaining.while(() => false);
  if (after !== undefined) return after === input.after ? none : until(after);
  if (lang === undefined) return remaining;
  const language = settings.pipeline.language(lang);
  if (language === input.language) return none;
  const entering = remaining.steps.find((step) => step.pass.to === language);
  if (!entering) throw new UsageError(`The dump is already past ${lang}.`);
  return remaining.until(entering.name);
}

function checkDefined(compiler: Compiler, wanted: string, dumps: readonly Dump[]): void {
  const names = dumps.flatMap(({ language, program }) => definedNames(language, program));
  if (names.length === 0 || names.some((name) => isNamed(compiler, name, wanted))) return;
  throw new UsageError(
    `Nothing defines ${wanted} at that point.${didYouMean(wanted, names.map(namesOf(compiler).written))}`,
  );
}
