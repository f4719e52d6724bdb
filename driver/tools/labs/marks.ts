/** What a solution earned, for people and for Gradescope. A test gives all of its points or none. */
import type { LabTest } from "./manifest.ts";

export interface PreparedTest {
  /** Gives the problem, or nothing. The time for shrinking a failure never changes the verdict. */
  run(shrinkingMs: number): string | undefined;
  /** Adds the input that is being tried to a problem. */
  explain(problem: string): string;
}

export interface Mark {
  readonly test: LabTest;
  /** Absent if the test passed. */
  readonly problem: string | undefined;
}

function pointsFor({ test, problem }: Mark): number {
  return problem === undefined ? test.points : 0;
}

/** Rounded, because points may be tenths. */
function sum(numbers: readonly number[]): number {
  return Number(numbers.reduce((total, each) => total + each, 0).toFixed(6));
}

export function isFullMarks(marks: readonly Mark[]): boolean {
  return marks.every(({ problem }) => problem === undefined);
}

export function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}

export function showMark(mark: Mark): string {
  const { test, problem } = mark;
  const title = `${test.name} (${pointsFor(mark)}/${test.points})\n`;
  return problem === undefined ? `passed  ${title}` : `FAILED  ${title}${indented(problem)}\n\n`;
}

export function showTotal(marks: readonly Mark[]): string {
  return `${sum(marks.map(pointsFor))} of ${sum(marks.map(({ test }) => test.points))} points\n`;
}

export function gradescopeResults(marks: readonly Mark[]): object {
  return {
    score: sum(marks.map(pointsFor)),
    tests: marks.map((mark) => ({
      name: mark.test.name,
      score: pointsFor(mark),
      max_score: mark.test.points,
      status: mark.problem === undefined ? "passed" : "failed",
      output: mark.problem ?? "",
      visibility: mark.test.visibility,
    })),
  };
}
