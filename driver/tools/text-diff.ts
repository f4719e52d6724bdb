/** The hunks of a unified diff, or nothing if the texts are the same. */
export async function textDiff(before: string, after: string, labels: readonly [string, string]): Promise<string> {
  if (before === after) return "";
  const { structuredPatch } = await import("diff");
  const hunks = structuredPatch("", "", before, after, "", "", { context: 3 }).hunks.map(
    (hunk) => `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@\n${hunk.lines.join("\n")}\n`,
  );
  return `--- ${labels[0]}\n+++ ${labels[1]}\n${hunks.join("")}`;
}
