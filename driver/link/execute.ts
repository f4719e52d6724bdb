import { runInThisContext } from "node:vm";
import { type Linked, MissingMain } from "./link.ts";

/** Runs a program on this thread, which should have a large stack. Returns its exit status. */
export function execute(linked: Linked, name: string, args: readonly string[]): number {
  if (!linked.hasMain)
    throw new MissingMain("This module has no main to run. Build it, and import its foreign exports.");
  const program: () => { run(name: string, args: readonly string[]): number } = runInThisContext(
    `(${linked.program})`,
    name,
  );
  return program().run(name, args);
}
