/** A language's productions as a table, which drives traversal, validation, printing and reading. */
import { type Field, type FieldSchemas, readFields, sortsIn } from "./fields.ts";

/** In a delta, removes a production or a whole sort. */
export const removed: unique symbol = Symbol.for("lamina.removed");
export type Removed = typeof removed;

/** Sort, then tag, then fields. */
export type Declaration = Readonly<Record<string, Readonly<Record<string, FieldSchemas>>>>;
export type Delta = Readonly<Record<string, Removed | Readonly<Record<string, Removed | FieldSchemas>>>>;

export interface Production {
  readonly sort: string;
  readonly tag: string;
  readonly fields: readonly Field[];
  /** The fields that can hold nodes. */
  readonly children: readonly Field[];
}

export interface Grammar {
  readonly name: string;
  /** The sort of a whole program. */
  readonly entry: string;
  /** The sort of a program's top-level definitions, if it has them. */
  readonly definition: string | undefined;
  readonly sorts: ReadonlySet<string>;
  /** By tag. A production that a delta leaves alone is the same object as in the parent. */
  readonly productions: ReadonlyMap<string, Production>;
}

export function applyDelta(parent: Omit<Grammar, "sorts">, name: string, delta: Delta): Grammar {
  const productions = new Map(parent.productions);
  const added = new Set<string>();
  for (const [sort, changes] of Object.entries(delta)) {
    const current = [...parent.productions.values()].filter((old) => old.sort === sort).map((old) => old.tag);
    const gone = changes === removed ? current : Object.keys(changes).filter((tag) => changes[tag] === removed);
    const unknown = changes === removed && current.length === 0 ? sort : gone.find((tag) => !current.includes(tag));
    if (unknown !== undefined) throw new TypeError(`${name} removes ${unknown}, which ${parent.name} does not have.`);
    for (const tag of gone) productions.delete(tag);
  }
  for (const [sort, changes] of Object.entries(delta)) {
    for (const [tag, schemas] of Object.entries(changes === removed ? {} : changes)) {
      if (schemas === removed) continue;
      const other = productions.get(tag);
      if (other && (other.sort !== sort || added.has(tag))) {
        throw new TypeError(`${name} has ${tag} in both ${other.sort} and ${sort}. A tag belongs to one sort.`);
      }
      productions.set(tag, makeProduction(sort, tag, schemas));
      added.add(tag);
    }
  }
  const sorts = new Set([...productions.values()].map((production) => production.sort));
  return checked({ name, entry: parent.entry, definition: parent.definition, sorts, productions });
}

function makeProduction(sort: string, tag: string, schemas: FieldSchemas): Production {
  const reserved = ["tag", "span"].find((name) => name in schemas);
  if (reserved) throw new TypeError(`${tag} declares the field "${reserved}", which the kit gives to every node.`);
  const fields = readFields(schemas, tag);
  return { sort, tag, fields, children: fields.filter((field) => sortsIn(field.shape).length > 0) };
}

function checked(grammar: Grammar): Grammar {
  const { name, entry, sorts } = grammar;
  if (!sorts.has(entry)) throw new TypeError(`${name} has no productions for its entry sort, ${entry}.`);
  for (const { tag, children } of grammar.productions.values()) {
    for (const field of children) {
      const missing = sortsIn(field.shape).find((sort) => !sorts.has(sort));
      if (missing) throw new TypeError(`In ${name}, ${tag}.${field.name} refers to ${missing}, which is not a sort.`);
    }
  }
  return grammar;
}
