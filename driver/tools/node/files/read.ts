/** The one place where sources, dumps and goldens are read. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { didYouMean, nearest } from "../../../../ir/kit/nearest.ts";
import { InputError } from "../../report.ts";
import { type Decoded, decode } from "./decode.ts";
import { reasonOf } from "./system-errors.ts";

const LARGEST_SOURCE_MB = 32;
export const LARGEST_DUMP_MB = 256;

export function readText(file: string, largestMb: number = LARGEST_SOURCE_MB): Decoded {
  const refuse = (code: string, message: string): never => {
    throw new InputError({ code, file, message });
  };
  let bytes: Buffer;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return refuse("missing-file", `There is no such file.${similarFile(file)}`);
    if (stats.isDirectory()) return refuse("not-a-file", "This is a folder. Name a file inside it.");
    if (stats.size > largestMb * 2 ** 20) {
      return refuse(
        "too-large",
        `This file is too large: ${Math.ceil(stats.size / 2 ** 20)} MB, where the limit is ${largestMb} MB.`,
      );
    }
    bytes = readFileSync(file);
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    return refuse("unreadable-file", `This file cannot be read: ${reasonOf(thrown)}.`);
  }
  const decoded = decode(bytes, file);
  return /\S/.test(decoded.text) ? decoded : refuse("empty-file", "This file is empty.");
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** Nothing if the folder cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The files at or below `path` whose names end in `suffix`, in a fixed order. Hidden folders and packages are left out. */
export function filesUnder(path: string, suffix: string): string[] {
  if (isFile(path)) return path.endsWith(suffix) ? [path] : [];
  const names = namesIn(path).filter((name) => !name.startsWith(".") && name !== "node_modules");
  return names.flatMap((name) => filesUnder(join(path, name), suffix));
}

function similarFile(file: string): string {
  const guess = nearest(basename(file), namesIn(dirname(file)));
  return guess ? didYouMean(file, [join(dirname(file), guess)]) : "";
}
