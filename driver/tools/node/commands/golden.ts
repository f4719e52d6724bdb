import { resolve } from "node:path";
import { pipeline } from "../../../haskell/pipeline.ts";
import { haskellSubject } from "../../golden-subject.ts";
import { checkGolden, findGoldens } from "../check-golden.ts";
import { Exit, type Subcommand } from "../cli/command.ts";

export const golden: Subcommand = {
  name: "golden",
  summary: "check golden tests: Markdown files that record what a pass does to an input",
  example: "lamina golden test/goldens --pass tidy-patterns",
  declare: (command) =>
    command
      .argument("<PATH...>", "golden files, or folders of them")
      .option("--update", "rewrite the expected parts that no longer match")
      .option("--pass <PASS>", "just the goldens of this pass")
      .option("--use <PASS=FILE.ts>", "replace a pass by the one that the file exports"),
  async perform(command, { terminal, ghcFlags }) {
    const { update = false, pass, use } = command.opts<{ update?: boolean; pass?: string; use?: string }>();
    const replacement = use === undefined ? [] : ["--use", use.replace(/(?<==).+/s, (file) => resolve(file))];
    const subject = haskellSubject([...ghcFlags, ...replacement]);
    const counts = { passed: 0, updated: 0, failed: 0 };
    for (const path of command.args) {
      const files = findGoldens(path, pass);
      if (files.length === 0) {
        if (pass !== undefined) pipeline.step(pass);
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
