/** Stops code that never returns, and lets the command go on. V8 does that for a script that is given a timeout. */
import { createContext, Script } from "node:vm";
import type { Timer } from "../time-limit.ts";

const LONGEST_TIMEOUT_MS = 2 ** 31;

let stage: { readonly call: Script; readonly scope: { work?: () => unknown } } | undefined;

export const stopAfter: Timer = (seconds, work) => {
  stage ??= { call: new Script("work()"), scope: createContext() };
  const timeout = Math.min(Math.ceil(seconds * 1000), LONGEST_TIMEOUT_MS);
  let outcome: { value: ReturnType<typeof work> } | { thrown: unknown } | undefined;
  // What the work throws is carried past the script, so that all that comes out of it is the timeout.
  stage.scope.work = () => {
    try {
      outcome = { value: work() };
    } catch (thrown) {
      outcome = { thrown };
    }
  };
  try {
    stage.call.runInContext(stage.scope, { timeout });
  } catch (thrown) {
    if (Reflect.get(Object(thrown), "code") !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw thrown;
  }
  if (outcome && "thrown" in outcome) throw outcome.thrown;
  return outcome;
};
