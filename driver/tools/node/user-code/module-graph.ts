/** Finds the files that a user's file imports, and turns each into a CommonJS module. */

import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildFailure, Loader, Plugin } from "esbuild";
import { required } from "../../../../ir/kit/required.ts";
import { InputError, spanAt } from "../../report.ts";
import { decode } from "../files/decode.ts";
import { packageRoot } from "../files/package-paths.ts";

export interface Translated {
  readonly code: string;
  readonly sourceMap: string;
  /** The file that each import means. Those that were left to the host are not here. */
  readonly imports: ReadonlyMap<string, string>;
}

export interface Request {
  readonly file: string;
  /** Of the diagnostic, if the file is faulty. */
  readonly errorCode: string;
  isLeftToHost(specifier: string): boolean;
  isLoaded(path: string): boolean;
}

const LOADERS: Readonly<Record<string, Loader>> = { json: "json", txt: "text", jsx: "jsx", tsx: "tsx" };

function loaderFor(path: string): Loader {
  const extension = path.slice(path.lastIndexOf(".") + 1);
  return LOADERS[extension] ?? (/^[cm]?js$/.test(extension) ? "js" : "ts");
}

/** Files are named by their real paths, and `entry` is the one that was asked for. */
export async function translate(request: Request): Promise<{ entry: string; files: Map<string, Translated> }> {
  const { build, transform } = await import("esbuild");
  const texts = new Map<string, string>();
  const reading: Plugin = {
    name: "reading",
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ path }) => (request.isLeftToHost(path) ? { external: true } : undefined));
      bundler.onLoad({ filter: /./ }, ({ path }) => {
        const { text } = decode(readFileSync(path), relative(".", path));
        texts.set(path, text);
        return { contents: text, loader: loaderFor(path) };
      });
    },
  };
  // The bundle itself is not used: its modules could not be shared with a file that is loaded later.
  const { metafile } = await build({
    entryPoints: [resolve(request.file)],
    absWorkingDir: process.cwd(),
    write: false,
    bundle: true,
    metafile: true,
    platform: "node",
    format: "cjs",
    logLevel: "silent",
    plugins: [reading],
    // So that a lone file can import this package's dependencies, whether it is a checkout or installed.
    nodePaths: [join(packageRoot, "node_modules"), dirname(packageRoot)],
  }).catch((thrown: unknown) => {
    throw explained(thrown, request, texts);
  });

  const fresh = Object.entries(metafile.inputs).filter(([name]) => !request.isLoaded(resolve(name)));
  const files = fresh.map(async ([name, { imports }]): Promise<[string, Translated]> => {
    const path = resolve(name);
    const about = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
    const { code, map } = await transform(required(texts.get(path), `the text of ${path}`), {
      loader: loaderFor(path),
      format: "cjs",
      platform: "node",
      target: "node20",
      sourcemap: "external",
      supported: { "dynamic-import": false },
      define: Object.fromEntries(
        Object.entries(about).map(([key, text]) => [`import.meta.${key}`, JSON.stringify(text)]),
      ),
    });
    const own = imports.filter(({ external }) => !external);
    return [
      path,
      {
        code,
        sourceMap: map,
        imports: new Map(
          own.map((each) => [required(each.original, "an import as it was written"), resolve(each.path)]),
        ),
      },
    ];
  });
  const [bundle] = Object.values(metafile.outputs);
  return { entry: resolve(bundle?.entryPoint ?? request.file), files: new Map(await Promise.all(files)) };
}

function explained(thrown: unknown, { file, errorCode }: Request, texts: ReadonlyMap<string, string>): unknown {
  const [first] = isBuildFailure(thrown) ? thrown.errors : [];
  if (!first) return thrown;
  if (first.detail instanceof InputError) return first.detail;
  const message = `${first.text.replace(/ with the "cjs" output format$/, "")}.`;
  if (!first.location) return new InputError({ code: errorCode, file, message });
  const { file: source, line, column } = first.location;
  const place = { file: resolve(source) === resolve(file) ? file : source, span: spanAt(line, column + 1) };
  return new InputError({ code: errorCode, ...place, text: texts.get(resolve(source)), message });
}

function isBuildFailure(thrown: unknown): thrown is BuildFailure {
  return thrown instanceof Error && "errors" in thrown;
}
