/**
 * The mixture rule. Rows are tried from the top, so a row may share a test only with its neighbours: a run is a
 * stretch of adjacent rows whose next tests are one question, asked of one variable.
 */
import type { AnyNode } from "../../kit/node.ts";
import type { Demanding, Row, Test } from "./rows.ts";

export type Run = readonly [Row, ...Row[]];

/** Why a row cannot join the run above it. */
export type Split =
  "already-matched" | "nothing-to-test" | "other-variable" | "other-kind" | "other-literal" | "other-k" | "other-view";

export function splitBetween(
  above: Test<Demanding> | undefined,
  below: Test<Demanding> | undefined,
): Split | undefined {
  if (!above) return "already-matched";
  if (!below) return "nothing-to-test";
  if (above.subject !== below.subject) return "other-variable";
  const [upper, lower] = [above.pattern, below.pattern];
  if (upper.tag === "POverloaded" && lower.tag === "POverloaded") {
    // The user's == may call two different literals equal, so unlike primitive ones they cannot be reordered.
    const isSame = sameSyntax(upper.value, lower.value) && !upper.negate === !lower.negate;
    return isSame ? undefined : "other-literal";
  }
  // Any value that matches n+2 also matches n+1.
  if (upper.tag === "PNPlusK" && lower.tag === "PNPlusK") return upper.k === lower.k ? undefined : "other-k";
  if (upper.tag === "PView" && lower.tag === "PView")
    return sameSyntax(upper.view, lower.view) ? undefined : "other-view";
  return upper.tag === lower.tag ? undefined : "other-kind";
}

export function splitIntoRuns(rows: readonly Row[], onSplit?: (above: Row, below: Row, why: Split) => void): Run[] {
  const runs: [Row, ...Row[]][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    const above = run?.at(-1);
    const why = above && splitBetween(above.next, row.next);
    if (above && why) onSplit?.(above, row, why);
    if (run && !why) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** Locals are unique, so expressions that are spelt alike mean the same. */
export function sameSyntax(left: AnyNode, right: AnyNode): boolean {
  const spelling = (node: AnyNode): string =>
    JSON.stringify(node, (key, value) => (key === "span" ? undefined : value));
  return spelling(left) === spelling(right);
}

/** The rows whose next pattern has this tag, each with that pattern. In a run, that is all of them or none. */
export function testedBy<Tag extends Demanding["tag"]>(tag: Tag, rows: readonly Row[]) {
  const hasTag = (pattern: Demanding): pattern is Extract<Demanding, { tag: Tag }> => pattern.tag === tag;
  return rows.flatMap((row) => (row.next && hasTag(row.next.pattern) ? [{ row, pattern: row.next.pattern }] : []));
}
