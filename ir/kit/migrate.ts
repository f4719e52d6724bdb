/** A language's earlier versions form a chain, each linked to the one before it by its `migration`. */
import type { Language } from "./language.ts";
import type { AnyNode } from "./node.ts";

/** The newest first. */
export function versionsOf(language: Language): Language[] {
  return [language, ...(language.migration ? versionsOf(language.migration.from) : [])];
}

/** `from` is one of `versionsOf(to)`. */
export function migrate(program: AnyNode, from: Language, to: Language): AnyNode {
  if (from === to || !to.migration) return program;
  return to.migration.upgrade(migrate(program, from, to.migration.from) as never);
}
