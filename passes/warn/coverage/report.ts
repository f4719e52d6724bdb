/** Words the checker's verdicts as warnings, under GHC's flags. */

import type { Node, Program } from "../../../ir/kit/node.ts";
import type { Elaborated } from "../../../ir/types/elaborated.ts";
import type { Context, Located } from "../../kit/context.ts";
import type { Unmatched } from "./analyse.ts";
import { printWitnesses } from "./print-witnesses.ts";

type Here = Context<Program<Elaborated>>;

export const MOST_SHOWN = 4;
export const OVERLAPPING = "overlapping-patterns";
export const STEPS_FLAG = "max-pmcheck-iterations";

/** What to call a match, and the flag under which it is reported as incomplete. */
export interface Subject {
  readonly title: string;
  readonly flag: string;
}

export const PATTERN_BINDING: Subject = { title: "this pattern binding", flag: "incomplete-uni-patterns" };
export const RECORD_UPDATE: Subject = { title: "this record update", flag: "incomplete-record-updates" };

/** Undefined for the matches that draw no warning, such as that of a `do` statement, which may fail by design. */
export function subjectOf({ kind, name }: Node<Elaborated, "Match">["site"]): Subject | undefined {
  const flag = "incomplete-patterns";
  switch (kind) {
    case "function":
      return { title: `the definition of ${name ?? "this function"}`, flag };
    case "case":
      return { title: "this case", flag };
    case "multi-way-if":
      return { title: "this multi-way if", flag };
    case "pattern-binding":
      return { ...PATTERN_BINDING, flag };
    case "lambda":
      return { title: "this lambda", flag: "incomplete-uni-patterns" };
    default:
      return undefined;
  }
}

export function reportUnmatched(at: Located, subject: Subject, unmatched: readonly Unmatched[], context: Here): void {
  const [first] = unmatched;
  if (!first) return;
  const lines = unmatched
    .slice(0, MOST_SHOWN)
    .map(({ witnesses, conditional }) => `${printWitnesses(witnesses)}${conditional ? ", when the guards fail" : ""}`);
  if (unmatched.length > MOST_SHOWN) lines.push("…");
  const message =
    first.witnesses.length === 0
      ? `The guards of ${subject.title} can all fail. End them with \`otherwise\`.`
      : `Nothing in ${subject.title} matches:${lines.map((line) => `\n    ${line}`).join("")}`;
  context.warn(at, subject.flag, message);
  context.remark(at, message, { unmatched });
}

export function reportUnreachable(at: Node<Elaborated, "Clause" | "Guard">, { title }: Subject, context: Here): void {
  const part = at.tag === "Clause" ? "clause" : "guard";
  context.warn(at, OVERLAPPING, `In ${title}, this ${part} is never chosen: no value that gets this far matches it.`);
}

export function reportGivingUp(at: Located, { title }: Subject, flag: string, context: Here): void {
  const advice = `Split it up, or allow more steps with -f${STEPS_FLAG}=N.`;
  context.warn(at, flag, `The coverage check of ${title} ran out of steps, so warnings may be missing. ${advice}`);
}
