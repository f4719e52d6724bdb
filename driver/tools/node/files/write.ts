/** The one place where files are written. A reader sees the old file or the new one, never a part of either. */
import { lstatSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../../kit/step.ts";
import { InputError } from "../../report.ts";
import { isFile } from "./read.ts";
import { reasonOf } from "./system-errors.ts";

export function writeAtomically(file: string, content: string | Uint8Array): void {
  let draft = "";
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    // Renaming onto a device such as /dev/null, or onto a link, would replace the device or the link.
    if (old && !old.isFile()) {
      writeFileSync(file, content);
      return;
    }
    const target = old ? realpathSync(file) : file;
    mkdirSync(dirname(target), { recursive: true });
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, content, { mode: old?.mode });
    renameSync(draft, target);
  } catch (thrown) {
    if (isFile(draft)) rmSync(draft);
    throw new InputError({
      code: "unwritable-file",
      file,
      message: `This file cannot be written: ${reasonOf(thrown)}.`,
    });
  }
}

/** Writes a command's results, unless one of them would land on a file that the command read. */
export function writeOutputs(outputs: ReadonlyMap<string, string | Uint8Array>, inputs: Iterable<string>): void {
  const read = new Set([...inputs].map(identityOf));
  for (const file of outputs.keys()) {
    if (isFile(file) && read.has(identityOf(file))) throw new UsageError(`Writing ${file} would overwrite an input.`);
  }
  for (const [file, content] of outputs) writeAtomically(file, content);
}

/** Writes all of the files into the folder or, if one is in the way, none. */
export function writeNewFiles(folder: string, files: ReadonlyMap<string, string | Uint8Array>): void {
  if (isFile(folder)) throw new UsageError(`${folder} is a file. Name a new folder.`);
  const withParents = (file: string): string[] => (dirname(file) === file ? [] : [file, ...withParents(dirname(file))]);
  const isInTheWay = (path: string): boolean => (files.has(path) ? exists : isFile)(join(folder, path));
  const taken = [...new Set([...files.keys()].flatMap(withParents))].filter(isInTheWay);
  if (taken.length > 0) {
    throw new UsageError(`${folder} already has ${taken.join(", ")}, so nothing was written. Name a new folder.`);
  }
  for (const [file, content] of files) writeAtomically(join(folder, file), content);
}

/** A link that leads nowhere counts. */
function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** The same for every path to one file. */
function identityOf(file: string): string {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.dev}:${stats.ino}` : file;
}
