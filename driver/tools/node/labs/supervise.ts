/** Runs a lab's tests in another process. If a solution brings that down, a new one goes on with the next test. */
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { Mark } from "../../labs/marks.ts";
import { InputError } from "../../report.ts";
import type { Lab } from "./lab-folder.ts";

/** The action of `lamina lab` that the other process performs. */
export const EXAMINE = "examine";

/** What that process reads from its input. */
export interface Examination {
  /** With just the tests that remain. */
  readonly lab: Lab;
  /** Absent for the built-in pass. */
  readonly solution: string | undefined;
  /** It starts each line of the answer, which tells those from whatever the solution prints. */
  readonly token: string;
}

/** One for each test, in order, unless the lab itself is at fault. */
export interface Answer {
  readonly problem?: string | undefined;
  readonly faultInLab?: string;
}

/** The watchdog stops a pass far sooner. This is for a pass whose output makes the rest of the compiler hang. */
const SECONDS_PER_TEST = 60;
const LONGEST_TEXT = 2 ** 20;

export async function markSolution(
  lab: Lab,
  solution: string | undefined,
  onMark?: (mark: Mark) => void,
): Promise<Mark[]> {
  const marks: Mark[] = [];
  let fault: string | undefined;
  while (marks.length < lab.tests.length) {
    const remaining = { ...lab, tests: lab.tests.slice(marks.length) };
    await examineElsewhere({ lab: remaining, solution, token: randomUUID() }, ({ problem, faultInLab }) => {
      const test = lab.tests[marks.length];
      fault ??= faultInLab;
      if (!test || fault) return;
      marks.push({ test, problem });
      onMark?.({ test, problem });
    });
    if (fault) throw new InputError({ code: "invalid-lab", file: lab.folder, message: fault });
  }
  return marks;
}

/** Gives at least one answer. */
async function examineElsewhere(examination: Examination, onAnswer: (answer: Answer) => void): Promise<void> {
  const { token, solution = "The built-in pass" } = examination;
  // This file is part of the compiler's bundle. It is loaded on the main thread, which alone can be interrupted.
  const script = `require(process.argv[1]).main(["lab", "${EXAMINE}"]).then(process.exit)`;
  const child = spawn(process.execPath, ["--max-old-space-size=1024", "-e", script, fileURLToPath(import.meta.url)]);
  let problem = `${solution} brought down the process that was testing it, perhaps by asking for too much memory.`;
  const deadline = setTimeout(() => {
    problem = `The test of ${solution} was stopped after ${SECONDS_PER_TEST} s.`;
    child.kill("SIGKILL");
  }, SECONDS_PER_TEST * 1000);

  let unread = "";
  let isBetweenTests = false;
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    unread += text;
    for (;;) {
      const start = unread.indexOf(token);
      const end = start < 0 ? -1 : unread.indexOf("\n", start);
      if (end < 0) break;
      const answer: Answer & { isLast: boolean } = JSON.parse(unread.slice(start + token.length, end));
      const printed = `${solution} printed, which a pass must not do: ${unread.slice(0, Math.min(start, 200))}`;
      onAnswer(start > 0 ? { problem: printed, ...answer } : answer);
      isBetweenTests = answer.isLast;
      unread = unread.slice(end + 1);
      deadline.refresh();
    }
    unread = unread.slice(-LONGEST_TEXT);
  });
  child.stderr.resume();
  // If the process is gone before it has read this, that is reported below.
  child.stdin.on("error", () => {}).end(JSON.stringify(examination));
  try {
    await once(child, "close");
  } finally {
    clearTimeout(deadline);
  }
  if (!isBetweenTests) onAnswer({ problem });
}
