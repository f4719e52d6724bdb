/** Runs the judge in another process. If a pass or a program brings that down, a new one goes on from there. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { Exit, type Invocation } from "../cli/command.ts";
import { commandFile } from "../files/package-paths.ts";
import { choiceOf } from "../project.ts";
import { CHANNEL, type Message, type Orders, SUPERVISED } from "./protocol.ts";

const HEAP_MB = 1024;
/** The process stops most things itself, so it gets twice their limit and this much more. */
const GRACE_SECONDS = 5;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const LONGEST_COMPLAINT = 2 ** 16;

/** `words` start the command. If it fails, its complaint is passed on and there is only an exit status. */
export async function supervise<Result>(
  words: readonly string[],
  orders: Omit<Orders, "journal">,
  { project, terminal }: Invocation,
): Promise<{ result: Result } | { status: number }> {
  const command = [
    `--max-old-space-size=${HEAP_MB}`,
    commandFile,
    ...words,
    SUPERVISED,
    "--compiler",
    choiceOf(project),
  ];
  const journal: string[] = [];
  for (;;) {
    const { last, status, complaint } = await runOnce(command, { ...orders, journal }, (entry) => journal.push(entry));
    if (last.result !== undefined) return { result: JSON.parse(last.result) };
    if (last.will) {
      journal.push(last.will.entry);
      continue;
    }
    terminal.err(
      complaint || "error: The judge's process ended before its work. Does a file of yours end it as it loads?\n",
    );
    return { status: status || Exit.faultyCompiler };
  }
}

async function runOnce(
  command: readonly string[],
  orders: Orders,
  keep: (entry: string) => void,
): Promise<{ last: Message; status: number | null; complaint: string }> {
  const child = spawn(process.execPath, command, { stdio: ["pipe", "ignore", "pipe", "pipe"] });
  const channel = child.stdio[CHANNEL];
  if (!(channel instanceof Readable)) throw new Error("The judge's process has no channel.");
  let last: Message = {};
  let complaint = "";
  let watchdog: NodeJS.Timeout | undefined;
  createInterface(channel).on("line", (line) => {
    last = JSON.parse(line);
    clearTimeout(watchdog);
    if (last.entry !== undefined) keep(last.entry);
    // A limit of Infinity arrives as null.
    const patience = last.will?.seconds && Math.min((2 * last.will.seconds + GRACE_SECONDS) * 1000, LONGEST_TIMEOUT_MS);
    if (patience) watchdog = setTimeout(() => child.kill("SIGKILL"), patience);
  });
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    complaint = (complaint + text).slice(-LONGEST_COMPLAINT);
  });
  // If the process is gone before it has read this, its status says so.
  child.stdin
    ?.on("error", () => {})
    .end(JSON.stringify(orders, (_, value) => (value === Infinity ? Number.MAX_VALUE : value)));
  const [status] = await once(child, "close");
  clearTimeout(watchdog);
  return { last, status, complaint };
}
