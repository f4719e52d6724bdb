/** Runs a lab's tests in another process. If a solution brings that down, a new one goes on with the next test. */
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { Lab } from "../../labs/manifest.ts";
import type { Mark } from "../../labs/marks.ts";
import { InputError } from "../../report.ts";
import { commandFile } from "../files/package-paths.ts";
import { choiceOf, type Project } from "../project.ts";
import { type Answer, EXAMINE, type Examination, READY } from "./examination.ts";

/** The watchdog stops a pass far sooner. This is for a pass whose output makes the rest of the compiler hang. */
const SECONDS_PER_TEST = 60;
const LONGEST_TEXT = 2 ** 20;

export async function markSolution(
  project: Project,
  lab: Lab,
  solution: string | undefined,
  onMark?: (mark: Mark) => void,
): Promise<Mark[]> {
  const marks: Mark[] = [];
  let fault: string | undefined;
  while (marks.length < lab.tests.length) {
    const remaining = { ...lab, tests: lab.tests.slice(marks.length) };
    await examineElsewhere(project, { lab: remaining, solution, token: randomUUID() }, ({ problem, faultInLab }) => {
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
async function examineElsewhere(
  project: Project,
  examination: Examination,
  onAnswer: (answer: Answer) => void,
): Promise<void> {
  const { token, solution = "The built-in pass" } = examination;
  const words = [commandFile, "lab", EXAMINE, "--compiler", choiceOf(project)];
  const child = spawn(process.execPath, ["--max-old-space-size=1024", ...words]);
  let problem = `${solution} brought down the process that was testing it, perhaps by asking for too much memory.`;
  const deadline = setTimeout(() => {
    problem = `The test of ${solution} was stopped after ${SECONDS_PER_TEST} s.`;
    child.kill("SIGKILL");
  }, SECONDS_PER_TEST * 1000);

  let unread = "";
  let complaint = "";
  let isReady = false;
  let isBetweenTests = false;
  child.stdout.setEncoding("utf8").on("data", (text: string) => {
    unread += text;
    for (;;) {
      const start = unread.indexOf(token);
      const end = start < 0 ? -1 : unread.indexOf("\n", start);
      if (end < 0) break;
      const answer: (Answer & { isLast: boolean }) | typeof READY = JSON.parse(unread.slice(start + token.length, end));
      const printed = `${solution} printed, which a pass must not do: ${unread.slice(0, Math.min(start, 200))}`;
      unread = unread.slice(end + 1);
      deadline.refresh();
      isReady = true;
      if (answer === READY) continue;
      onAnswer(start > 0 ? { problem: printed, ...answer } : answer);
      isBetweenTests = answer.isLast;
    }
    unread = unread.slice(-LONGEST_TEXT);
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    complaint = (complaint + text).slice(0, LONGEST_TEXT);
  });
  // If the process is gone before it has read this, that is reported below.
  child.stdin.on("error", () => {}).end(JSON.stringify(examination));
  try {
    await once(child, "close");
  } finally {
    clearTimeout(deadline);
  }
  if (!isReady) onAnswer({ faultInLab: `The tests could not be started.\n${complaint}`.trimEnd() });
  else if (!isBetweenTests) onAnswer({ problem });
}
