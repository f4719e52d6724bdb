/** Diagnostics as users get them: tied to a file, and shown with the source line. */
import type { Span } from "../../ir/kit/node.ts";

export interface Report {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly file: string;
  readonly span?: Span | undefined;
  readonly message: string;
  /** The file's text, where it is at hand. */
  readonly text?: string | undefined;
}

/** A fault in what the user supplied that ends the command at once. */
export class InputError extends Error {
  readonly report: Report;

  constructor(report: Omit<Report, "severity">) {
    super(report.message);
    this.report = { severity: "error", ...report };
  }
}

export function spanAt(line: number, column: number): Span {
  return { line, column, endLine: line, endColumn: column + 1 };
}

export function reportAsJson({ severity, code, file, span, message }: Report): Record<string, string | number> {
  return { severity, code, file, line: span?.line ?? 1, column: span?.column ?? 1, message };
}

export function showReport({ severity, code, file, span, message, text }: Report): string {
  const place = span ? `${file}:${span.line}:${span.column}` : file;
  const heading = `${place}: ${severity}: ${message.replaceAll("\n", "\n    ")} [${code}]\n`;
  const line = span && text !== undefined ? lineOf(text, span.line) : undefined;
  return span && line !== undefined ? heading + excerpt(line, span) : heading;
}

let lastSplit = { text: "", lines: [""] };

/** Reports come file by file, so keeping the last split makes thousands of them cheap. */
function lineOf(text: string, line: number): string | undefined {
  if (lastSplit.text !== text) lastSplit = { text, lines: text.split("\n") };
  return lastSplit.lines[line - 1];
}

const WIDEST_EXCERPT = 160;

/** A tab goes on to the next multiple of 8. */
function excerpt(line: string, { line: number, column, endLine, endColumn }: Span): string {
  const cells: string[] = [];
  const first = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
  for (const character of line) {
    if (cells.length > first + WIDEST_EXCERPT) break;
    if (character === "\t") cells.push(..." ".repeat(8 - (cells.length % 8)));
    else cells.push(/[\p{Cc}\p{Cs}]/u.test(character) ? "\ufffd" : character);
  }
  const end = Math.min(endLine === number ? endColumn : Number.POSITIVE_INFINITY, cells.length + 1);
  const carets = " ".repeat(Math.max(column - 1 - first, 0)) + "^".repeat(Math.max(end - column, 1));
  const margin = " ".repeat(String(number).length);
  return `  ${number} | ${cells.slice(first).join("")}\n  ${margin} | ${carets}\n`;
}
