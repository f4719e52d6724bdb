import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Exit, type Subcommand } from "../cli/command.ts";
import { packageRoot } from "../files/package-paths.ts";
import { filesUnder } from "../files/read.ts";
import { writeNewFiles } from "../files/write.ts";
import { CONFIG } from "../find-config.ts";

const TEMPLATE = join(packageRoot, "examples", "calculator");

/** It shows the kit without the command, and cannot run until packages are installed. */
const LEFT_OUT = "main.ts";

export const newCompiler: Subcommand = {
  name: "new",
  summary: "write a small working compiler to start from, with goldens and a lab",
  example: () => "lamina new my-compiler",
  ignoresConfig: true,
  declare: (command) => command.argument("<DIR>", "the folder to write it to"),
  async perform(command, { terminal }) {
    const [folder = ""] = command.args;
    const { editorSettings } = await import("../editor-settings.ts");
    const files = new Map<string, string | Buffer>([["tsconfig.json", editorSettings(`./${CONFIG}`, [])]]);
    for (const file of filesUnder(TEMPLATE, "")) files.set(relative(TEMPLATE, file), readFileSync(file));
    files.delete(LEFT_OUT);
    writeNewFiles(folder, files);
    terminal.out(`Read ${join(folder, "README.md")}. To try the compiler, in that folder: lamina run example.calc\n`);
    return Exit.success;
  },
};
