/** The record of every version of every language: a fingerprint of its grammar, under `Name@version`. */

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Language } from "../../ir/kit/language.ts";
import { versionsOf } from "../../ir/kit/migrate.ts";
import { printGrammar } from "../../ir/kit/text/print-grammar.ts";

export const recordFile = new URL("../fixtures/grammars.json", import.meta.url);

/** A dump that lacks an optional field still opens, so these need no new version. */
const addedFields: string[] = JSON.parse(
  readFileSync(new URL("../fixtures/added-fields.json", import.meta.url), "utf8"),
);

function withoutAddedFields(language: Language): Language {
  const isAdded = (tag, { name, shape }) => shape.kind === "optional" && addedFields.includes(`${tag}.${name}`);
  const productions = [...language.grammar.productions].map(([tag, production]) => [
    tag,
    { ...production, fields: production.fields.filter((field) => !isAdded(tag, field)) },
  ]);
  return class extends language {
    static grammar = { ...language.grammar, productions: new Map(productions) };
  };
}

/** The order of productions makes no difference to a dump; the order of fields does. */
function fingerprint(language: Language): string {
  const rules = printGrammar(withoutAddedFields(language)).trim().split("\n\n").slice(1);
  const sorted = rules.map((rule) => rule.split(/\n {2}[=|] /).sort()).sort();
  return createHash("sha256").update(`${language.grammar.entry} ${sorted}`).digest("hex").slice(0, 16);
}

export function fingerprints(languages: readonly Language[]): Record<string, string> {
  return Object.fromEntries(
    languages.flatMap(versionsOf).map((each) => [`${each.grammar.name}@${each.version}`, fingerprint(each)]),
  );
}

export function departures(recorded: Record<string, string>, languages: readonly Language[]): string[] {
  const current = fingerprints(languages);
  return Object.keys({ ...recorded, ...current }).flatMap((key) => {
    if (!recorded[key]) return [`${key} is new: run \`npm run record:grammars\`.`];
    if (!current[key]) return [`Dumps of ${key} can no longer be read: add a migration.`];
    return current[key] === recorded[key] ? [] : [`${key} has changed: give it a new version and a migration.`];
  });
}
