/** In a literate file all is prose but what is marked as code. Prose is blanked, not cut, so that positions hold. */
import { Source } from "../../ir/parse/source.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";

export const unlit = definePass({
  name: "unlit",
  from: Source,
  to: Source,
  summary: "Keeps the code of a literate file, and blanks its prose.",
  rule: "> main = print 1   ⇒   main = print 1",
  cases: {
    Source: (source, context) =>
      source.file.endsWith(".lhs") ? { ...source, text: codeOf(source.text.split("\n"), context).join("\n") } : source,
  },
});

function codeOf(lines: readonly string[], context: Context): string[] {
  const complain = (index: number, message: string): void =>
    context.error({ span: { line: index + 1, column: 1, endLine: index + 1, endColumn: 2 } }, "literate", message);
  const isProse = (line = ""): boolean => /\S/.test(line) && !/^(>|#|\\(begin|end)\{code\})/.test(line);
  let opened: number | undefined;
  const code = lines.map((line, i) => {
    if (opened !== undefined) {
      if (line.startsWith("\\end{code}")) opened = undefined;
      return opened === undefined ? "" : line;
    }
    if (line.trim() === "\\begin{code}") opened = i;
    if (line.trim() === "\\end{code}") complain(i, "This \\end{code} has no \\begin{code} before it.");
    if (!line.startsWith(">")) return "";
    // The Report's guard against a forgotten `>`.
    if (isProse(lines[i - 1]) || isProse(lines[i + 1])) {
      complain(i, "A line of code touches a line of prose. Put a blank line between them, or start both with `>`.");
    }
    return ` ${line.slice(1)}`;
  });
  if (opened !== undefined) complain(opened, "This \\begin{code} has no \\end{code} after it.");
  return code;
}
