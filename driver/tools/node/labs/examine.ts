/** The process in which a solution runs. supervise.ts starts it and reads its answers. */
import { text } from "node:stream/consumers";
import type { PreparedTest } from "../../labs/marks.ts";
import { describeThrown } from "../../labs/problems.ts";
import { Exit } from "../cli/command.ts";
import type { Terminal } from "../cli/terminal.ts";
import type { Project } from "../project.ts";
import { Candidate } from "./candidate.ts";
import { type Answer, type Examination, READY } from "./examination.ts";
import { prepareTest } from "./prepare-test.ts";
import { startWatchdog } from "./watchdog.ts";

const SHRINKING_MS = 350;

export async function examine(project: Project, terminal: Terminal): Promise<number> {
  const { lab, solution, token }: Examination = JSON.parse(await text(process.stdin));
  // A kit's helper may be many frames below the line of the solution that called it.
  Error.stackTraceLimit = 100;
  let left = lab.tests.length;
  const answer = (said: Answer, isLast: boolean = left === 1): void => {
    left--;
    terminal.out(`${token}${JSON.stringify({ ...said, isLast })}\n`);
  };
  const failAll = (problem: string): void => {
    while (left > 0) answer({ problem });
  };

  let current: PreparedTest | undefined;
  const watch = startWatchdog(solution ?? lab.pass, (problem) => {
    if (current) answer({ problem: current.explain(problem) }, true);
    else failAll(problem);
  });
  const candidate = new Candidate(project, lab.pass, watch);

  const tests: PreparedTest[] = [];
  try {
    for (const test of lab.tests) tests.push(await prepareTest(project, lab, test, candidate));
  } catch (thrown) {
    answer({ faultInLab: describeThrown(thrown) }, true);
    return Exit.faultyInput;
  }
  terminal.out(`${token}${JSON.stringify(READY)}\n`);
  try {
    if (solution !== undefined) await candidate.load(solution);
  } catch (thrown) {
    failAll(describeThrown(thrown));
    return Exit.success;
  }
  for (current of tests) answer({ problem: current.run(SHRINKING_MS) });
  return Exit.success;
}
