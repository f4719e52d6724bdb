/** A golden test as Markdown: settings in a list, then one fenced block under each known heading. */
import { didYouMean } from "../../ir/kit/nearest.ts";

export const EXPECTED_PARTS = ["Before", "After", "Diagnostics", "Remarks", "Prints"] as const;
export type ExpectedPart = (typeof EXPECTED_PARTS)[number];

const SETTINGS = ["pass", "flags", "only", "format"];
const PARTS = ["Input", ...EXPECTED_PARTS];

/** A golden that cannot be run as it stands. */
export class GoldenError extends Error {}

interface Block {
  readonly kind: string;
  readonly text: string;
  /** The lines of its heading, of its opening fence, and just past its closing fence, from 0. */
  readonly heading: number;
  readonly start: number;
  readonly end: number;
}

export interface Golden {
  readonly pass: string;
  readonly flags: readonly string[];
  readonly only: string | undefined;
  readonly format: "pretty" | "sexp";
  readonly input: Block;
  readonly parts: ReadonlyMap<string, Block>;
  readonly lines: readonly string[];
}

export function parseGolden(text: string): Golden {
  const lines = text.split("\n");
  const settings = new Map<string, string>();
  const parts = new Map<string, Block>();
  let awaited: { name: string; heading: number } | undefined;
  const checkNoneAwaited = (): void => {
    if (awaited) throw new GoldenError(`Line ${awaited.heading + 1}: "${awaited.name}" needs a fenced block under it.`);
  };
  for (let i = 0; i < lines.length; i++) {
    const line = (lines[i] ?? "").trimEnd();
    const [, fence, kind = ""] = /^(`{3,})\s*([^\s`]*)[^`]*$/.exec(line) ?? [];
    const [, title] = /^##\s+(.*)$/.exec(line) ?? [];
    const [, key, value = ""] = /^[-*]\s+([a-z]+):\s*`?(.*?)`?$/.exec(line) ?? [];
    if (fence) {
      const start = i;
      do i++;
      while (i < lines.length && !new RegExp(`^${fence}+\\s*$`).test(lines[i] ?? ""));
      if (i === lines.length) throw new GoldenError(`Line ${start + 1}: this fenced block is never closed.`);
      const body = lines.slice(start + 1, i).join("\n");
      if (awaited) parts.set(awaited.name, { kind, text: body, heading: awaited.heading, start, end: i + 1 });
      awaited = undefined;
    } else if (title !== undefined) {
      checkNoneAwaited();
      if (parts.has(title)) throw new GoldenError(`Line ${i + 1}: there is a second "${title}".`);
      if (PARTS.includes(title)) awaited = { name: title, heading: i };
      else refuseSlip(title, PARTS, i);
    } else if (key !== undefined && parts.size === 0) {
      if (SETTINGS.includes(key)) settings.set(key, value);
      else refuseSlip(key, SETTINGS, i);
    }
  }
  checkNoneAwaited();
  const [pass, input, format = "pretty"] = [settings.get("pass"), parts.get("Input"), settings.get("format")];
  if (!pass) throw new GoldenError('A golden names its pass in a line such as "- pass: remove-if".');
  if (!input) throw new GoldenError('A golden needs "## Input", with a fenced block under it.');
  if (format !== "pretty" && format !== "sexp") throw new GoldenError(`The format is pretty or sexp, not ${format}.`);
  const flags = settings.get("flags")?.match(/\S+/g) ?? [];
  return { pass, flags, only: settings.get("only"), format, input, parts, lines };
}

/** Other headings and list items are prose, unless they look like a misspelling of ours. */
function refuseSlip(word: string, known: readonly string[], line: number): void {
  const hint = didYouMean(word, known);
  if (hint) throw new GoldenError(`Line ${line + 1}: a golden has no "${word}".${hint}`);
}

/** The file with one part set or removed. Every other line stays as it is. */
export function withPart(golden: Golden, name: ExpectedPart, text: string | undefined): string {
  const { lines, parts } = golden;
  const old = parts.get(name);
  if (text === undefined) {
    if (!old) return lines.join("\n");
    const prose = lines.slice(old.heading + 1, old.start).filter((line) => line.trim() !== "");
    const from = lines[old.heading - 1] === "" && prose.length === 0 ? old.heading - 1 : old.heading;
    return lines.toSpliced(from, old.end - from, ...prose).join("\n");
  }
  const longest = (text.match(/^`{3,}/gm) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  const isProgram = name === "Before" || name === "After";
  const kind = old?.kind ?? (!isProgram ? "text" : golden.format === "sexp" ? "sexp" : "");
  const block = `${fence}${kind}\n${text === "" ? "" : `${text}\n`}${fence}`;
  if (old) return lines.toSpliced(old.start, old.end - old.start, block).join("\n");
  const earlier = PARTS.slice(0, PARTS.indexOf(name)).map((part) => parts.get(part)?.end ?? 0);
  return lines.toSpliced(Math.max(...earlier), 0, "", `## ${name}`, "", block).join("\n");
}
