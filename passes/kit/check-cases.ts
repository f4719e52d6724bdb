/** What TypeScript checks about a pass's cases, checked again for JavaScript users. */
import { fieldsFit } from "../../ir/kit/fields.ts";
import type { Grammar, Production } from "../../ir/kit/grammar.ts";
import type { Traversal } from "./dispatcher.ts";

export function checkCases(pass: string, { from, to, cases }: Traversal, generate: boolean): void {
  const stray = Object.keys(cases).find((tag) => !from.productions.has(tag));
  if (stray) throw new TypeError(`The pass ${pass} has a case for ${stray}, which is not a form of ${from.name}.`);
  if (generate && from === to) return;
  const isNeeded = (old: Production): boolean => !generate || (to.sorts.has(old.sort) && !survives(old, to));
  const missing = [...from.productions.values()].filter((old) => !cases[old.tag] && isNeeded(old));
  if (missing.length === 0) return;
  const why = generate ? `which ${to.name} removes or changes` : "because generated cases are switched off";
  throw new TypeError(`The pass ${pass} needs a case for ${missing.map((old) => old.tag).join(", ")}, ${why}.`);
}

function survives(old: Production, to: Grammar): boolean {
  const current = to.productions.get(old.tag);
  return current === old || (current?.sort === old.sort && fieldsFit(old.fields, current.fields));
}
