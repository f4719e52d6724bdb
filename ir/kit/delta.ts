/** Making a grammar from its parent and a delta. A whole language is a delta on the empty one. */
import type * as z from "zod";
import {
  definitionOf,
  type Field,
  type FieldSchema,
  type FieldSchemas,
  type Ref,
  readFields,
  referredSort,
  sortsIn,
} from "./fields.ts";
import { type Grammar, type Inclusion, isWithin, type Production, type Removed, removed } from "./grammar.ts";
import { describe, isRecord, KitError } from "./kit-error.ts";
import { didYouMean } from "./nearest.ts";

const fieldChanges: unique symbol = Symbol.for("lamina.changed");

type FieldChanges = Readonly<Record<string, FieldSchema | Removed>>;

export interface Changed<Changes = FieldChanges> {
  readonly [fieldChanges]: Changes;
}

/** In a delta, adds, replaces or removes some fields of a production, and keeps the others. */
export function changed<const Changes extends FieldChanges>(changes: Changes): Changed<Changes> {
  if (!isRecord(changes)) throw new KitError(`changed takes an object of fields, but was given ${describe(changes)}.`);
  return { [fieldChanges]: changes };
}

type Member = FieldSchemas | z.ZodType<Ref<string>>;

/** Sort, then tag, then fields. A `ref` in place of the fields includes a sort. */
export type Declaration = Readonly<Record<string, Readonly<Record<string, Member>>>>;
export type Delta = Readonly<Record<string, Removed | Readonly<Record<string, Removed | Changed | Member>>>>;

export interface Roles<Entry = string, Definition = string> {
  /** The sort of a whole program. */
  readonly entry?: Entry;
  /** The sort of top-level definitions. Each has its own supply of fresh names. */
  readonly definition?: Definition;
}

interface Draft {
  readonly name: string;
  readonly parent: Grammar;
  readonly productions: Map<string, Production>;
  inclusions: readonly Inclusion[];
}

/** Every run declares dozens of languages, so this looks at the parent's productions as little as it can. */
export function applyDelta(parent: Grammar, name: string, delta: Delta, roles: Roles): Grammar {
  const draft: Draft = { name, parent, productions: new Map(parent.productions), inclusions: parent.inclusions };
  const added: Production[] = [];
  // Removals come first, so that a delta can move a tag to another sort.
  for (const [sort, members] of Object.entries(delta)) removeFrom(draft, sort, members);
  for (const [sort, members] of Object.entries(delta)) {
    for (const [tag, member] of Object.entries(members === removed ? {} : members)) {
      if (member === removed) continue;
      if (definitionOf(member)) include(draft, sort, tag, member);
      else added.push(declare(draft, sort, tag, member));
    }
  }
  const { productions, inclusions } = draft;
  const sorts = new Set<string>();
  productions.forEach((production) => {
    sorts.add(production.sort);
  });
  for (const { outer } of inclusions) sorts.add(outer);
  const { entry = parent.entry, definition = parent.definition } = roles;
  const grammar = { name, entry, definition, sorts, productions, inclusions };
  checkRoles(grammar, roles);
  checkReferences(grammar, Object.keys(delta).some((sort) => !sorts.has(sort)) ? productions.values() : added);
  return grammar;
}

function removeFrom(draft: Draft, sort: string, members: Delta[string]): void {
  const { name, parent, productions } = draft;
  const refuse = (what: string, known: Iterable<string>): never => {
    throw new KitError(`${name} removes ${what}, which ${parent.name} does not have.${didYouMean(what, known)}`);
  };
  if (members === removed) {
    if (!parent.sorts.has(sort)) refuse(sort, parent.sorts);
    for (const old of parent.productions.values()) if (old.sort === sort) productions.delete(old.tag);
    draft.inclusions = draft.inclusions.filter(({ outer, inner }) => outer !== sort && inner !== sort);
    return;
  }
  if (!isRecord(members) || definitionOf(members)) {
    throw new KitError(`In ${name}, the sort ${sort} must be an object of productions, such as { Tag: { field } }.`);
  }
  for (const tag of Object.keys(members)) {
    if (members[tag] !== removed) continue;
    const home = parent.productions.get(tag)?.sort;
    const inclusion = parent.inclusions.find(({ outer, inner }) => outer === sort && inner === tag);
    if (home === sort) productions.delete(tag);
    else if (inclusion) draft.inclusions = draft.inclusions.filter((other) => other !== inclusion);
    else if (home) throw new KitError(`${name} removes ${tag} from ${sort}, but ${parent.name} has it in ${home}.`);
    else refuse(tag, parent.productions.keys());
  }
}

function include(draft: Draft, outer: string, key: string, member: unknown): void {
  const { name, inclusions } = draft;
  const inner = referredSort(member);
  if (inner === undefined) {
    throw new KitError(`In ${name}, ${key} is a zod schema. Give its fields in a plain object: ${key}: { field }.`);
  }
  if (inner !== key) throw new KitError(`In ${name}, ${outer} includes ${inner}, so write ${inner}: ref("${inner}").`);
  if (draft.productions.get(key)?.sort === outer) {
    throw new KitError(`In ${name}, ${outer} has both a production and an included sort that are named ${key}.`);
  }
  if (isWithin({ ...draft.parent, inclusions }, outer, inner)) {
    throw new KitError(`In ${name}, ${outer} includes ${inner}, and so itself.`);
  }
  if (inclusions.some((old) => old.outer === outer && old.inner === inner)) return;
  draft.inclusions = [...inclusions, { outer, inner }];
}

function declare(draft: Draft, sort: string, tag: string, member: unknown): Production {
  const { name, productions } = draft;
  if (!isRecord(member)) throw new KitError(`In ${name}, ${tag} must be an object of fields, not ${describe(member)}.`);
  const other = productions.get(tag)?.sort;
  if (other !== undefined && other !== sort) {
    throw new KitError(
      `${name} has ${tag} in both ${other} and ${sort}. A tag belongs to one sort, but that sort can be inside ` +
        `another: ${other}: { ${tag}: removed, ${sort}: ref("${sort}") }.`,
    );
  }
  const changes = (member as Partial<Changed>)[fieldChanges];
  const fields = changes ? changedFields(draft, tag, changes) : readFields(member as FieldSchemas, tag);
  const reserved = fields.find((field) => field.name === "tag" || field.name === "span");
  if (reserved) throw new KitError(`${tag} declares the field "${reserved.name}", which the kit gives to every node.`);
  const children = fields.filter((field) => sortsIn(field.shape).length > 0);
  const production = { sort, tag, fields, children, childSorts: children.flatMap((field) => sortsIn(field.shape)) };
  productions.set(tag, production);
  return production;
}

/** A field that is replaced keeps its place, and a new one comes last. */
function changedFields({ name, parent }: Draft, tag: string, changes: FieldChanges): Field[] {
  const old = parent.productions.get(tag);
  if (!old) {
    const hint = didYouMean(tag, parent.productions.keys());
    throw new KitError(`${name} changes ${tag}, which ${parent.name} does not have.${hint}`);
  }
  const fields = new Map(old.fields.map((field) => [field.name, field]));
  for (const [field, schema] of Object.entries(changes)) {
    if (schema !== removed) fields.set(field, readFields({ [field]: schema }, tag)[0] as Field);
    else if (!fields.delete(field)) {
      const hint = didYouMean(field, fields.keys());
      throw new KitError(`${name} removes ${tag}.${field}, which ${parent.name} does not have.${hint}`);
    }
  }
  return [...fields.values()];
}

function checkRoles({ name, entry, sorts }: Grammar, roles: Roles): void {
  if (!sorts.has(entry)) {
    const hint = roles.entry ? didYouMean(entry, sorts) : ' Name another after the delta, as in { entry: "Top" }.';
    throw new KitError(`${name} has no productions for its entry sort, ${entry}.${hint}`);
  }
  if (roles.definition !== undefined && !sorts.has(roles.definition)) {
    const hint = didYouMean(roles.definition, sorts);
    throw new KitError(`${name} has no productions for its definition sort, ${roles.definition}.${hint}`);
  }
}

function checkReferences({ name, sorts, inclusions }: Grammar, productions: Iterable<Production>): void {
  const isMissing = (sort: string): boolean => !sorts.has(sort);
  const refuse = (place: string, sort: string): never => {
    throw new KitError(`In ${name}, ${place} refers to ${sort}, which is not a sort.${didYouMean(sort, sorts)}`);
  };
  for (const { outer, inner } of inclusions) if (isMissing(inner)) refuse(outer, inner);
  for (const { tag, children, childSorts } of productions) {
    const missing = childSorts.find(isMissing);
    if (missing === undefined) continue;
    refuse(`${tag}.${children.find(({ shape }) => sortsIn(shape).includes(missing))?.name}`, missing);
  }
}
