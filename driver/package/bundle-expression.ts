import { build } from "esbuild";
import { required } from "../../ir/kit/required.ts";
import { packageRoot } from "../tools/node/files/package-paths.ts";

/** A module and all that it imports as one JavaScript expression, whose value has the module's exports. */
export async function bundleExpression(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: packageRoot,
    bundle: true,
    format: "esm",
    target: "node20",
    write: false,
  });
  const [body = "", exported = ""] = required(outputFiles[0], "a bundle").text.split(/^export \{$/m);
  // esbuild declares classes with `var`. V8 compiles `instanceof` to a quick check only against a constant.
  const withConstants = body.replace(/^var (\w+ = class\b)/gm, "const $1");
  return `(() => {\n${withConstants}return {${exported.replace(/(\w+) as (\w+)/g, "$2: $1")}})()`;
}
