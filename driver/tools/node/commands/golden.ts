import { resolve } from "node:path";
import { checkGolden, findGoldens } from "../check-golden.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { type CommonOptions, declarePipelineOptions } from "../cli/common-options.ts";
import { projectSubject } from "../project-subject.ts";

export const golden: Subcommand = {
  name: "golden",
  summary: "check golden tests: Markdown files that record what a pass does to an input",
  example: ({ pass }) => `lamina golden goldens --pass ${pass}`,
  compiles: true,
  declare: (command) =>
    declarePipelineOptions(
      command
        .argument("<PATH...>", "golden files, or folders of them")
        .option("--update", "rewrite the expected parts that no longer match")
        .option("--pass <PASS>", "just the goldens of this pass"),
    ),
  async perform(command, { terminal, project, flags }) {
    const { update = false, pass } = command.opts<{ update?: boolean; pass?: string }>();
    const subject = projectSubject(project, [...flags, ...asWords(command.opts())]);
    const counts = { passed: 0, updated: 0, failed: 0 };
    for (const path of command.args) {
      const files = findGoldens(path, pass);
      if (files.length === 0) {
        if (pass !== undefined) project.compiler.pipeline.step(pass);
        terminal.out(`FAILED ${path}: there are no goldens${pass === undefined ? "" : ` of ${pass}`} here.\n`);
        counts.failed++;
      }
      for (const file of files) {
        const verdict = await checkGolden(file, subject, update);
        counts[verdict.outcome]++;
        if (verdict.outcome === "failed") terminal.out(`FAILED ${file}\n${verdict.problem}\n`);
        if (verdict.outcome === "updated") terminal.out(`updated ${file}\n`);
      }
    }
    terminal.out(`${counts.passed} passed, ${update ? `${counts.updated} updated, ` : ""}${counts.failed} failed\n`);
    return counts.failed === 0 ? Exit.success : Exit.faultyInput;
  },
};

/** To follow each golden's own flags. Those start from the golden's folder, so these paths are made absolute. */
function asWords({ use = [], insertAfter = [], skip = [], timeLimit }: CommonOptions): string[] {
  const absolute = (request: string): string => request.replace(/(?<==).+/s, (file) => resolve(file));
  return [
    ...use.map((request) => `--use=${absolute(request)}`),
    ...insertAfter.map((request) => `--insert-after=${absolute(request)}`),
    ...skip.map((name) => `--skip=${name}`),
    ...(timeLimit === undefined ? [] : [`--time-limit=${Number.isFinite(timeLimit) ? timeLimit : 0}`]),
  ];
}
