/** The process that supervise.ts starts. */
import { readFileSync, writeFileSync } from "node:fs";
import type { Court } from "../../judge/attempt.ts";
import type { Inquiry } from "../../judge/inquiry.ts";
import type { Host, LastWill } from "../../judge/judging.ts";
import { Exit } from "../cli/command.ts";
import { settingsFrom } from "../cli/common-options.ts";
import type { Project } from "../project.ts";
import { stopAfter } from "../timer.ts";
import { CHANNEL, type JudgeOptions, type Message, type Orders } from "./protocol.ts";

const send = (message: Message): void => writeFileSync(CHANNEL, `${JSON.stringify(message)}\n`);

export async function obey<Options extends JudgeOptions>(
  project: Project,
  work: (court: Court, inquiry: Inquiry, orders: Orders<Options>) => unknown,
): Promise<number> {
  const orders: Orders<Options> = JSON.parse(readFileSync(0, "utf8"));
  const { options } = orders;
  const { flags, edits, skip, verify, compare } = (await settingsFrom(project, options, orders.flags)).choices;
  const court = {
    compiler: project.compiler,
    host: replaying(orders.journal),
    stdin: Buffer.from(orders.stdin, "base64"),
  };
  const inquiry = {
    setup: { flags, edits, skip, verify, compare },
    against: options.against,
    timeLimit: options.timeLimit,
  };

  // A kit's helper may be many frames below the line of the pass that called it.
  Error.stackTraceLimit = 100;
  const { exit } = process;
  // Ending the process would be found out too, but at the price of a new one for each cut.
  process.exit = () => {
    throw new Error("it called process.exit");
  };
  try {
    send({ result: JSON.stringify(await work(court, inquiry, orders)) });
    return Exit.success;
  } catch (thrown) {
    // This revokes the last will: the process is ending of its own accord.
    send({});
    throw thrown;
  } finally {
    process.exit = exit;
  }
}

function replaying(journal: readonly string[]): Host {
  const past = journal.values();
  return {
    timer: stopAfter,
    now: Date.now,
    record<T>(work: (ifFatal: LastWill<T>) => T): T {
      const replayed = past.next().value;
      if (replayed !== undefined) return JSON.parse(replayed);
      const result = work((entry, seconds) => send({ will: { entry: JSON.stringify(entry), seconds } }));
      send({ entry: JSON.stringify(result) });
      return result;
    },
  };
}
