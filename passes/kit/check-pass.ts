/** What TypeScript checks about a pass's definition, checked again for JavaScript users. */
import type { Grammar } from "../../ir/kit/grammar.ts";
import { checkFunction, describe, isRecord, KitError, withArticle } from "../../ir/kit/kit-error.ts";
import { checkLanguage } from "../../ir/kit/language.ts";
import { didYouMean } from "../../ir/kit/nearest.ts";
import { type Cases, handlerOf } from "./dispatcher.ts";
import { isResult, type SortMap } from "./sort-map.ts";

/** `functions` names the members that this kind of pass cannot do without. */
export function checkHeading(definition: unknown, functions: readonly string[]): void {
  if (!isRecord(definition) || typeof definition.name !== "string") {
    throw new KitError("A pass is defined by one object, which has its `name`, `from`, `to` and `summary`.");
  }
  const needs = `The pass ${definition.name} needs`;
  checkLanguage(definition.from, `${needs} \`from\``);
  checkLanguage(definition.to, `${needs} \`to\``);
  for (const member of functions) checkFunction(definition[member], `${needs} \`${member}\``);
}

export function checkSorts(pass: string, stated: unknown, from: Grammar, to: Grammar): void {
  if (stated === undefined) return;
  if (!isRecord(stated))
    throw new KitError(`The pass ${pass} needs \`sorts\` to be an object, such as { Old: "New" }.`);
  const refuse = (sort: unknown, { name, sorts }: Grammar): never => {
    const hint = didYouMean(String(sort), sorts);
    throw new KitError(`The pass ${pass} has ${describe(sort)} in \`sorts\`, which is not a sort of ${name}.${hint}`);
  };
  for (const [sort, fate] of Object.entries(stated)) {
    if (!from.sorts.has(sort)) refuse(sort, from);
    const target = Array.isArray(fate) && fate.length === 1 ? fate[0] : fate;
    if (fate !== undefined && !isResult(fate) && !to.sorts.has(target)) refuse(target, to);
  }
}

export function checkCases(pass: string, cases: unknown, from: Grammar): void {
  if (!isRecord(cases)) throw new KitError(`The pass ${pass} needs \`cases\`: an object with a function for each tag.`);
  for (const tag in cases) {
    const handler = cases[tag];
    if (!from.productions.has(tag)) {
      const hint = from.sorts.has(tag)
        ? " It is a sort: give a case for each of its forms."
        : didYouMean(tag, from.productions.keys());
      throw new KitError(`The pass ${pass} has a case for ${tag}, which is not a form of ${from.name}.${hint}`);
    }
    if (handler && typeof handler !== "function") checkFunction(handler, `The pass ${pass} needs its case for ${tag}`);
  }
}

export function checkComplete(pass: string, cases: Cases, sorts: SortMap, generate: boolean): void {
  const { from, to } = sorts;
  if (generate && sorts.changesNothing) return;
  const missing = (generate ? sorts.mayNeedCases() : [...from.productions.values()]).filter(
    (old) => !handlerOf(cases, old.tag) && (!generate || sorts.needsCase(old)),
  );
  if (missing.length === 0) return;
  const why = !generate
    ? "because generated cases are switched off"
    : from === to || sorts.hasResults
      ? "because of its `sorts`"
      : `which ${to.name} removes or changes`;
  throw new KitError(`The pass ${pass} needs a case for ${missing.map((old) => old.tag).join(", ")}, ${why}.`);
}

export function checkEnding(pass: string, finish: unknown, sorts: SortMap): void {
  const { from, to } = sorts;
  if (finish !== undefined) checkFunction(finish, `The pass ${pass} needs \`finish\``);
  else if (!sorts.changesNothing && !sorts.fits(from.entry, [to.entry])) {
    throw new KitError(
      `The pass ${pass} needs \`finish\`: a program of ${to.name} is ${withArticle(to.entry)}, ` +
        `and that is not what ${withArticle(from.entry)} of ${from.name} becomes.`,
    );
  }
}
