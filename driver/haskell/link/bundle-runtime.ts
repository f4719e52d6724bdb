import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** The runtime as one JavaScript expression, whose value has the exports of lib/runtime/index.ts. */
export async function bundleRuntime(): Promise<string> {
  const folder = fileURLToPath(new URL("../../../lib/runtime/", import.meta.url));
  const { outputFiles } = await build({
    entryPoints: ["index.ts"],
    absWorkingDir: folder,
    bundle: true,
    format: "esm",
    target: "node20",
    write: false,
  });
  const [body = "", exported = ""] = (outputFiles[0]?.text ?? "").split(/^export \{$/m);
  // esbuild declares classes with `var`. V8 compiles `instanceof` to a quick check only against a constant.
  const withConstants = body.replace(/^var (\w+ = class\b)/gm, "const $1");
  return `(() => {\n${withConstants}return {${exported.replace(/(\w+) as (\w+)/g, "$2: $1")}})()`;
}
