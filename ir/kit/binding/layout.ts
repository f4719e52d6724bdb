/** Reads the rule for one form into the layout that the walks follow, and refuses a rule that makes no sense. */
import { type Field, type Shape, sortsIn } from "../fields.ts";
import { KitError } from "../kit-error.ts";
import { didYouMean } from "../nearest.ts";
import { isScalar } from "../unions.ts";
import type { AnyRole, AnyRule, SpaceOptions } from "./scoping.ts";
import { childrenView, innerFields, itemShapes, itemsView, type View } from "./views.ts";

export interface Space extends SpaceOptions {
  readonly name: string;
  /** Its position among the language's spaces. */
  readonly index: number;
}

/** A field that holds names or nodes. */
export interface Part {
  readonly name: string;
  readonly view: View | undefined;
  readonly uses: Space | undefined;
  readonly mentions: Space | undefined;
  readonly binds: Space | undefined;
  /** The layout of its items, if they are records. */
  readonly each: Layout | undefined;
  /** It holds nodes, or records that have a rule. */
  readonly goesDeeper: boolean;
  readonly holdsBinders: boolean;
  readonly sequential: boolean;
  readonly exported: boolean;
  /** The positions of the parts whose binders are in scope in this one. A later one hides an earlier. */
  readonly sees: readonly number[];
}

export interface Layout {
  readonly parts: readonly Part[];
  readonly holdsBinders: boolean;
  /** No part goes deeper. */
  readonly isLeaf: boolean;
  /** For the form that stands for a name: its space, and the field that holds it. */
  readonly reference: { readonly space: Space; readonly field: string } | undefined;
}

type Spaces = ReadonlyMap<string, Space>;

const ROLE_KEYS = ["uses", "mentions", "binds", "scope", "sequential", "exported", "each"];

/** `owner` names the form in errors, as in "In the scoping of Core, Let". */
export function layoutOf(fields: readonly Field[], rule: AnyRule, spaces: Spaces, owner: string): Layout {
  const kept = fields.filter(({ name, shape }) => rule[name] || sortsIn(shape).length > 0);
  const requireAmong = (among: readonly Field[], name: string, problem: string): void => {
    const names = among.map((field) => field.name);
    if (!names.includes(name)) throw new KitError(`${owner}${problem}.${didYouMean(name, names)}`);
  };
  for (const [name, role] of Object.entries(rule)) {
    requireAmong(fields, name, ` has no field ${name}`);
    if (role?.scope !== undefined && !Array.isArray(role.scope))
      throw new KitError(`${owner}.${name} needs a list of fields as its scope.`);
    for (const seer of role?.scope ?? [])
      requireAmong(kept, seer, `.${name} has ${seer} in its scope, which is not a field that holds nodes or uses`);
  }
  const parts = kept.map((field) => {
    const sees = kept.flatMap(({ name }, i) => (rule[name]?.scope?.includes(field.name) ? [i] : []));
    return partOf(field, rule[field.name] ?? {}, sees, spaces, `${owner}.${field.name}`);
  });
  const isLeaf = !parts.some((part) => part.goesDeeper);
  return { parts, holdsBinders: parts.some((part) => part.holdsBinders), isLeaf, reference: undefined };
}

function partOf({ name, shape }: Field, role: AnyRole, sees: number[], spaces: Spaces, owner: string): Part {
  const problem = problemWith(role, name, shape, spaces);
  if (problem) throw new KitError(`${owner} ${problem}`);
  const inner = role.each && itemShapes(shape).map(innerFields).find(Boolean);
  return {
    name,
    view: (role.each ?? role.uses ?? role.mentions ?? role.binds) ? itemsView(shape) : childrenView(shape),
    uses: spaces.get(role.uses as string),
    mentions: spaces.get(role.mentions as string),
    binds: spaces.get(role.binds as string),
    each: inner && layoutOf(inner, role.each ?? {}, spaces, owner),
    goesDeeper: inner !== undefined || sortsIn(shape).length > 0,
    holdsBinders: role.binds !== undefined || reaches(role),
    sequential: role.sequential ?? false,
    exported: role.exported ?? false,
    sees,
  };
}

function reaches({ scope, sequential, exported }: AnyRole): boolean {
  return Boolean(scope || sequential || exported);
}

function problemWith(role: AnyRole, name: string, shape: Shape, spaces: Spaces): string | undefined {
  if (typeof role !== "object") return `needs a role such as { uses: "variable" }, but has ${JSON.stringify(role)}.`;
  const stray = Object.keys(role).find((key) => !ROLE_KEYS.includes(key));
  if (stray) return `has the unknown key ${stray}.${didYouMean(stray, ROLE_KEYS)}`;
  const items = itemShapes(shape);
  const space = role.uses ?? role.mentions ?? role.binds;
  if (space !== undefined) {
    if (!spaces.has(space)) return `names ${space}, which is not among the spaces.${didYouMean(space, spaces.keys())}`;
    if (!items.some(({ kind }) => kind === "string")) return "holds no strings, so it can neither use nor bind a name.";
  } else if (sortsIn(shape).length === 0 && !role.each) {
    return "holds no nodes, so it needs one of uses, mentions, binds and each.";
  }
  const compounds = items.filter((item) => !isScalar(item));
  if (role.each && (compounds.length !== 1 || !compounds.every(innerFields)))
    return "holds no records, tuples or maps of one shape, for each to describe.";
  if (space !== undefined && compounds.some(({ kind }) => kind !== "node")) return "holds names among other data.";
  if ((role.uses ?? role.mentions) && Object.keys(role).length > 1)
    return "uses or mentions names, so it can do nothing else.";
  if (role.binds !== undefined && !reaches(role))
    return "binds names that nothing sees: give it a scope, or export it.";
  if (role.sequential && role.scope?.includes(name)) return "cannot be both sequential and in its own scope.";
  return undefined;
}
