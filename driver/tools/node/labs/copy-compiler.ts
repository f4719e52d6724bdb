/** Copies a user's compiler, with the packages that it imports, so that it loads on another machine. */
import { readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { isFile } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";

/** They say what an import means. */
const SETTINGS = ["package.json", "tsconfig.json"];

/** `sources` are the files that `config` imports. Gives the path of its copy, from `folder`. */
export function copyCompiler(config: string, sources: readonly string[], folder: string): string {
  let root = dirname(config);
  const isInside = (file: string): boolean => relative(root, file).split(sep)[0] !== "..";
  while (!sources.every(isInside)) root = dirname(root);
  const foldersAbove = (path: string): string[] =>
    path === root ? [] : [dirname(path), ...foldersAbove(dirname(path))];
  const settings = sources.flatMap(foldersAbove).flatMap((each) => SETTINGS.map((name) => join(each, name)));
  for (const file of new Set([...sources, ...settings].filter(isFile))) {
    writeAtomically(join(folder, relative(root, file)), readFileSync(file));
  }
  return relative(root, config);
}
