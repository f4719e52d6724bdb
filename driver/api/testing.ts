/** `lamina-nanopass/testing`: golden files as vitest tests. */

import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { type GoldenSubject, goldenSubject } from "../kit/golden-trial.ts";
import type { Compiler } from "../tools/compiler.ts";
import { checkGolden, findGoldens } from "../tools/node/check-golden.ts";

export { type GoldenSubject, goldenSubject };

export interface GoldenTestOptions {
  /** From `defineCompiler`. By default, the Haskell compiler. */
  readonly compiler?: Compiler;
  /** From `goldenSubject(pipeline)`, for a pipeline that is no compiler's. */
  readonly subject?: GoldenSubject;
  /** Just the goldens of this pass. */
  readonly pass?: string;
  /** Each of these passes must have a golden in which it changes the program or reports something. */
  readonly cover?: readonly string[];
}

const PATIENCE_MS = 60_000;

/** Declares one test for each golden at or below `place`. `vitest -u` updates them. */
export function testGoldens(place: string | URL, { compiler, subject, pass, cover }: GoldenTestOptions = {}): void {
  const path = typeof place === "string" ? place : fileURLToPath(place);
  const files = findGoldens(path, pass);
  const covered = new Set<string>();
  if (files.length === 0) test(path, () => expect.fail(`There are no goldens at ${path}.`));
  for (const file of files) {
    test(relative(path, file) || file, { timeout: PATIENCE_MS }, async () => {
      const chosen = subject ?? (await subjectOf(compiler));
      const verdict = await checkGolden(file, chosen, expect.getState().snapshotState.snapshotUpdateState === "all");
      if (verdict.outcome === "failed") expect.fail(`${file}\n${verdict.problem}`);
      if (verdict.outcome === "updated") console.info(`updated ${file}`);
      if (verdict.eventful) covered.add(verdict.pass.replace(/#\d+$/, ""));
    });
  }
  if (!cover) return;
  test("every pass has a golden in which it changes or reports something", () => {
    expect(cover.filter((name) => !covered.has(name))).toEqual([]);
  });
}

/** Loaded late, so that a test of a bare pipeline does not wait for the tools. */
async function subjectOf(compiler: Compiler | undefined): Promise<GoldenSubject> {
  const { builtIn } = await import("../package/built-in.ts");
  const { openProject } = await import("../tools/node/project.ts");
  const { projectSubject } = await import("../tools/node/project-subject.ts");
  return projectSubject(await openProject(builtIn, compiler));
}
