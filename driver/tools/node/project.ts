/** The compiler that a command works with, and the user's files that it has loaded. */
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { didYouMean } from "../../../ir/kit/nearest.ts";
import { UsageError } from "../../kit/step.ts";
import { type Compiler, isCompiler } from "../compiler.ts";
import { InputError } from "../report.ts";
import { isFile } from "./files/read.ts";
import { CONFIG } from "./find-config.ts";
import { UserCode } from "./user-code/user-code.ts";

/** The name by which a pass or a lab's file imports the compiler's languages, wherever that file is. */
export const COMPILER_MODULE = "#compiler";

/** The compiler that comes with the command. */
export interface BuiltIn {
  readonly compiler: Compiler;
  /** The entry point of this package that exports it, under its name. */
  readonly specifier: string;
  load(): Promise<object>;
}

export interface Project {
  readonly compiler: Compiler;
  readonly builtIn: BuiltIn;
  /** The file that defines the compiler, unless it is the built-in one. */
  readonly config: string | undefined;
  readonly code: UserCode;
}

/** `choice` is a compiler, the built-in one's name, a config file, or a folder with one. */
export async function openProject(builtIn: BuiltIn, choice: Compiler | string = builtIn.compiler): Promise<Project> {
  const code = new UserCode();
  code.provide("lamina-nanopass", () => import("../../../index.ts"));
  code.provide(builtIn.specifier, builtIn.load);
  const chosen = choice === builtIn.compiler.name ? builtIn.compiler : choice;
  const { compiler, file, exports } =
    typeof chosen === "string" ? await loadConfig(configAt(chosen, builtIn), code) : { compiler: chosen };
  if (compiler === builtIn.compiler) {
    code.provide(COMPILER_MODULE, builtIn.load);
    return { compiler, builtIn, config: undefined, code };
  }
  const languages = Object.fromEntries(
    compiler.pipeline.languages.map((language) => [language.grammar.name, language]),
  );
  code.provide(COMPILER_MODULE, async () => ({ __esModule: true, ...languages, ...exports }));
  return { compiler, builtIn, config: file, code };
}

function configAt(choice: string, { compiler: { name } }: BuiltIn): string {
  const file = [choice, join(choice, CONFIG)].find(isFile);
  if (choice !== "" && file) return file;
  const problem = choice === "" ? "needs a value" : `${choice} names no file`;
  throw new UsageError(`--compiler ${problem}. It takes a config file, or ${name}.${didYouMean(choice, [name])}`);
}

async function loadConfig(
  path: string,
  code: UserCode,
): Promise<{ compiler: Compiler; file: string; exports: object }> {
  const shown = relative(".", path);
  const { default: compiler } = await code.load(shown, "invalid-config");
  // A working folder's config only passes on the one that defines the compiler.
  const [file, exports] = [...code.modules].find(([, each]) => each.default === compiler) ?? [];
  if (isCompiler(compiler) && file && exports) return { compiler, file, exports };
  const message = "This file should end with `export default defineCompiler({ name, pipeline, read })`.";
  throw new InputError({ code: "invalid-config", file: shown, message });
}

/** What `--compiler` takes to give this project again, from any folder. */
export function choiceOf({ compiler, config }: Project): string {
  return config ?? compiler.name;
}

/** The text of a config file that only passes on the project's compiler, which it imports from `source`. */
export function configPointingTo({ compiler, config }: Project, source: string): string {
  const advice = config ? "// If this folder or the compiler moves, put the path right.\n" : "";
  return `${advice}export { ${config ? "default" : `${compiler.name} as default`} } from ${JSON.stringify(source)};\n`;
}

export function labsFolderOf({ compiler, config = CONFIG }: Project): string {
  const folder = compiler.labs?.folder ?? "labs";
  return typeof folder === "string" ? resolve(dirname(config), folder) : resolve(fileURLToPath(folder));
}
