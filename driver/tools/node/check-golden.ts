/** Holds one golden file to what its pass does now, and rewrites it on request. */

import { basename, dirname } from "node:path";
import { ReadError } from "../../../ir/kit/text/read-error.ts";
import { EXPECTED_PARTS, type Golden, GoldenError, parseGolden, withPart } from "../../kit/golden-file.ts";
import { type GoldenSubject, isEventful, partsOf } from "../../kit/golden-trial.ts";
import { messageOf } from "../../kit/run-steps.ts";
import { CompilerFault } from "../compile-file.ts";
import { reportOfFailure } from "../failures.ts";
import { HookFault } from "../hook-fault.ts";
import { textDiff } from "../text-diff.ts";
import { filesUnder, isFile, readText } from "./files/read.ts";
import { writeAtomically } from "./files/write.ts";

export type Verdict =
  | { readonly outcome: "passed" | "updated"; readonly pass: string; readonly eventful: boolean }
  | { readonly outcome: "failed"; readonly problem: string };

/** Every Markdown file but a README. With `pass`, those that name another pass are left out. */
export function findGoldens(path: string, pass?: string): string[] {
  const files = isFile(path) ? [path] : filesUnder(path, ".md").filter((file) => basename(file) !== "README.md");
  return pass === undefined ? files : files.filter((file) => mayTest(file, pass));
}

function mayTest(file: string, pass: string): boolean {
  try {
    const named = parseGolden(readText(file).text).pass;
    return named === pass || named.startsWith(`${pass}#`);
  } catch {
    // A broken golden must not hide behind a filter.
    return true;
  }
}

export async function checkGolden(file: string, subject: GoldenSubject, update: boolean): Promise<Verdict> {
  let golden: Golden | undefined;
  try {
    const { text, encode } = readText(file);
    golden = parseGolden(text);
    const { parts, pass } = golden;
    if (!update && parts.size === 1)
      throw new GoldenError("This golden expects nothing. Fill it in with --update, and read the result.");
    const trial = await subject.trial(golden, dirname(file));
    const actual = partsOf(golden, trial, subject);
    const wrong = EXPECTED_PARTS.filter((part) => tidy(parts.get(part)?.text) !== tidy(actual[part]));
    if (wrong.length === 0) return { outcome: "passed", pass, eventful: isEventful(trial) };
    const breaksProgram = wrong.includes("Prints") && parts.has("Prints");
    if (update && !breaksProgram) {
      writeAtomically(
        file,
        encode(wrong.reduce((draft, part) => withPart(parseGolden(draft), part, actual[part]), text)),
      );
      return { outcome: "updated", pass, eventful: isEventful(trial) };
    }
    const lines = (part: string | undefined): string => (part === undefined ? "" : `${tidy(part)}\n`);
    const diffs = wrong.map((part) =>
      textDiff(lines(parts.get(part)?.text), lines(actual[part]), [`${part}, expected`, `${part}, actual`]),
    );
    const warning =
      "What the program prints has changed, which no update accepts. If that is right, delete the Prints part first.\n";
    return { outcome: "failed", problem: (await Promise.all(diffs)).join("") + (breaksProgram ? warning : "") };
  } catch (thrown) {
    const place = thrown instanceof ReadError && golden ? `Line ${golden.input.start + 1 + thrown.line}: ` : "";
    return { outcome: "failed", problem: `${place}${describe(thrown)}\n` };
  }
}

function describe(thrown: unknown): string {
  return thrown instanceof CompilerFault || thrown instanceof HookFault
    ? reportOfFailure(thrown).message
    : messageOf(thrown);
}

/** Editors strip the spaces at the ends of lines and checkouts change line endings, so neither counts. */
function tidy(text: string | undefined): string | undefined {
  return text?.replace(/\r\n?/g, "\n").replace(/[ \t]+$/gm, "");
}
