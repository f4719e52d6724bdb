import { getSystemErrorMap } from "node:util";
import { messageOf } from "../../../kit/run-steps.ts";

/** The name of the system error that was thrown, such as "EPIPE". */
export function codeOf(thrown: unknown): unknown {
  return thrown instanceof Error && "code" in thrown ? thrown.code : undefined;
}

/** Why the system refused, in its own few words: "permission denied". */
export function reasonOf(thrown: unknown): string {
  const known = [...getSystemErrorMap().values()].find(([code]) => code === codeOf(thrown));
  return known?.[1] ?? messageOf(thrown);
}
