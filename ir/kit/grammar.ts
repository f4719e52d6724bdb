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
  readonly childSorts: readonly string[];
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

/** Every run declares dozens of languages, so this looks at the parent's productions as little as it can. */
export function applyDelta(parent: Grammar, name: string, delta: Delta): Grammar {
  const productions = new Map(parent.productions);
  const added = new Map<string, Production>();
  for (const tag of removedTags(parent, name, delta)) productions.delete(tag);
  for (const [sort, changes] of Object.entries(delta)) {
    for (const [tag, schemas] of Object.entries(changes === removed ? {} : changes)) {
      if (schemas === removed) continue;
      const other = productions.get(tag);
      if (other && other.sort !== sort) {
        throw new TypeError(`${name} has ${tag} in both ${other.sort} and ${sort}. A tag belongs to one sort.`);
      }
      const production = makeProduction(sort, tag, schemas);
      productions.set(tag, production);
      added.set(tag, production);
    }
  }
  const sorts = new Set<string>();
  productions.forEach((production) => {
    sorts.add(production.sort);
  });
  const grammar = { name, entry: parent.entry, definition: parent.definition, sorts, productions };
  const losesSort = Object.keys(delta).some((sort) => !sorts.has(sort));
  checkReferences(grammar, (losesSort ? productions : added).values());
  return grammar;
}

function removedTags(parent: Grammar, name: string, delta: Delta): string[] {
  const refuse = (what: string): never => {
    throw new TypeError(`${name} removes ${what}, which ${parent.name} does not have.`);
  };
  return Object.entries(delta).flatMap(([sort, changes]) => {
    if (changes === removed)
      return parent.sorts.has(sort) ? productionsOf(parent, sort).map(({ tag }) => tag) : refuse(sort);
    const tags = Object.keys(changes).filter((tag) => changes[tag] === removed);
    return tags.map((tag) => (parent.productions.get(tag)?.sort === sort ? tag : refuse(tag)));
  });
}

export function productionsOf(grammar: Grammar, sort: string): Production[] {
  return [...grammar.productions.values()].filter((production) => production.sort === sort);
}

function makeProduction(sort: string, tag: string, schemas: FieldSchemas): Production {
  const reserved = ["tag", "span"].find((name) => name in schemas);
  if (reserved) throw new TypeError(`${tag} declares the field "${reserved}", which the kit gives to every node.`);
  const fields = readFields(schemas, tag);
  const children = fields.filter((field) => sortsIn(field.shape).length > 0);
  return { sort, tag, fields, children, childSorts: children.flatMap((field) => sortsIn(field.shape)) };
}

function checkReferences({ name, entry, sorts }: Grammar, productions: Iterable<Production>): void {
  if (!sorts.has(entry)) throw new TypeError(`${name} has no productions for its entry sort, ${entry}.`);
  const isMissing = (sort: string): boolean => !sorts.has(sort);
  for (const { tag, children, childSorts } of productions) {
    const missing = childSorts.find(isMissing);
    if (missing === undefined) continue;
    const field = children.find(({ shape }) => sortsIn(shape).includes(missing));
    throw new TypeError(`In ${name}, ${tag}.${field?.name} refers to ${missing}, which is not a sort.`);
  }
}
