import { readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../../kit/step.ts";
import { generatedDocs, isGenerated } from "../../generated-docs.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { isFile } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";

export const docs: Subcommand = {
  name: "docs",
  summary: "write passes.md and languages.md, from the pipeline",
  example: () => "lamina docs -o docs",
  declare: (command) =>
    command
      .option("-o, --output <DIR>", "the folder to write them to", "docs")
      .option("--check", "write nothing, and fail if they are out of date"),
  perform(command, { terminal, project }) {
    const { output, check } = command.opts<{ output: string; check?: boolean }>();
    const pages = Object.entries(generatedDocs(project.compiler.pipeline)).map(([name, text]) => {
      const file = join(output, name);
      return { file, text, old: isFile(file) ? readFileSync(file, "utf8").replaceAll("\r\n", "\n") : undefined };
    });
    const stale = pages.filter(({ text, old }) => text !== old);
    const foreign = check ? undefined : stale.find(({ old }) => old !== undefined && !isGenerated(old));
    if (foreign)
      throw new UsageError(`${foreign.file} was not generated, so nothing was written. Name another folder.`);
    for (const { file, text } of stale) {
      if (!check) writeAtomically(file, text);
      terminal.out(check ? `${file} is out of date.\n` : `wrote ${file}\n`);
    }
    if (stale.length === 0) terminal.out("The pages are up to date.\n");
    return check && stale.length > 0 ? Exit.faultyInput : Exit.success;
  },
};
