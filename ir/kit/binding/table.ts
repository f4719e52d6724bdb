/** A language's scoping, with what it inherits, as a table by tag. */
import { KitError } from "../kit-error.ts";
import { grammarOf, type Language } from "../language.ts";
import { didYouMean } from "../nearest.ts";
import type { AnyNode } from "../node.ts";
import { remembered } from "../remembered.ts";
import { productionOf } from "../traverse.ts";
import { type Layout, layoutOf, type Space } from "./layout.ts";
import type { AnyRule } from "./scoping.ts";

/** From the first ancestor down to the language itself. */
function lineageOf(language: Language): Language[] {
  return language.parent ? [...lineageOf(language.parent), language] : [language];
}

export function spacesOf(language: Language): Map<string, Space> {
  const spaces = new Map<string, Space>();
  for (const { scoping } of lineageOf(language)) {
    for (const [name, options] of Object.entries(scoping?.spaces ?? {}))
      spaces.set(name, { name, index: spaces.size, ...spaces.get(name), ...options });
  }
  return spaces;
}

/** For each form, its rule and the language that gave it. A rule ends where its form is removed. */
function rulesOf(language: Language): Map<string, { rule: AnyRule; author: string }> {
  const rules = new Map<string, { rule: AnyRule; author: string }>();
  for (const { grammar, scoping } of lineageOf(language)) {
    const requireForm = (tag: string): void => {
      if (grammar.productions.has(tag)) return;
      const guess = didYouMean(tag, grammar.productions.keys());
      throw new KitError(`The scoping of ${grammar.name} names ${tag}, which is not one of its forms.${guess}`);
    };
    for (const tag of rules.keys()) if (!grammar.productions.has(tag)) rules.delete(tag);
    for (const options of Object.values(scoping?.spaces ?? {})) if (options?.reference) requireForm(options.reference);
    for (const [tag, rule] of Object.entries(scoping?.forms ?? {})) {
      requireForm(tag);
      if (rule) rules.set(tag, { rule: rule as AnyRule, author: grammar.name });
    }
  }
  return rules;
}

export class ScopeTable {
  readonly language: Language;
  readonly spaces: ReadonlyMap<string, Space>;
  readonly #layouts = new Map<string, Layout>();

  constructor(language: Language) {
    const { grammar } = language;
    this.language = language;
    this.spaces = spacesOf(language);
    const rules = rulesOf(language);
    for (const { tag, fields } of grammar.productions.values()) {
      const { rule = {}, author = grammar.name } = rules.get(tag) ?? {};
      const source = author === grammar.name ? `of ${author}` : `that ${grammar.name} inherits from ${author}`;
      this.#layouts.set(tag, layoutOf(fields, rule, this.spaces, `In the scoping ${source}, ${tag}`));
    }
    for (const space of this.spaces.values()) if (space.reference) this.#noteReference(space.reference, space);
  }

  #noteReference(tag: string, space: Space): void {
    const layout = this.#layouts.get(tag);
    if (!layout) return;
    const field = layout.parts.find((part) => part.uses === space)?.name;
    if (!field)
      throw new KitError(`${tag} is the reference for ${space.name}, so one of its fields must use that space.`);
    this.#layouts.set(tag, { ...layout, reference: { space, field } });
  }

  layoutOf(node: AnyNode): Layout {
    return this.#layouts.get(node?.tag) ?? (productionOf(this.language.grammar, node) as never);
  }

  space(name: string): Space {
    const space = this.spaces.get(name);
    if (space) return space;
    const known = [...this.spaces.keys()].join(", ");
    throw new KitError(`${this.language.grammar.name} has no name space ${name}. It has: ${known}.`);
  }
}

/** Made on first use, since a class's static members do not exist while its grammar is declared. */
export const tableOf = remembered((language: Language): ScopeTable => {
  grammarOf(language, "A function on names");
  const table = new ScopeTable(language);
  if (table.spaces.size === 0) throw new KitError(`${language.grammar.name} declares no scoping.`);
  return table;
});
