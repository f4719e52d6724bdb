/** Walking any node by its production's table. Subtrees that do not change are shared, not copied. */
import { type Field, type Shape, sortsIn } from "./fields.ts";
import type { Grammar, Production } from "./grammar.ts";
import { describe, isRecord, withArticle } from "./kit-error.ts";
import { grammarOf, type Language } from "./language.ts";
import type { AnyNode, Node, Syntax } from "./node.ts";
import { optionFor } from "./unions.ts";

type Fields = Readonly<Record<string, unknown>>;

/** A step may answer with several nodes where its node stands in a list. */
export type Step<Env> = (child: AnyNode, env: Env) => AnyNode | readonly AnyNode[];

/** A node that the language at hand does not have. */
export class FormError extends Error {
  readonly node: AnyNode | undefined;
  constructor(message: string, node?: AnyNode) {
    super(message);
    this.node = node;
  }
}

export function productionOf(grammar: Grammar, node: AnyNode): Production {
  const production = grammar.productions.get(node?.tag);
  if (production) return production;
  const hint = Array.isArray(node) ? " (for a list, there is walk.all)" : "";
  throw new FormError(`found ${describe(node)}, which is not a form of ${grammar.name}${hint}`, node);
}

export function mapChildren<Env>(production: Production, node: AnyNode, step: Step<Env>, env: Env): AnyNode {
  const { children } = production;
  return children.length === 0 ? node : (mapFields(children, node as never, step, env) as never);
}

function mapFields<Env>(fields: readonly Field[], owner: Fields, step: Step<Env>, env: Env): Fields {
  let copy: Record<string, unknown> | undefined;
  for (let i = 0; i < fields.length; i++) {
    const { name, shape } = fields[i] as Field;
    const before = owner[name];
    if (before === undefined) {
      if (shape.kind === "optional") continue;
      refuseMissing(owner, name, shape);
    }
    // The commonest kind is done here: in code that V8 has not yet optimised, a call costs more than all the rest.
    let after = shape.kind === "node" ? step(before as AnyNode, env) : mapValue(shape, before, step, env);
    if (after === before) continue;
    if (shape.kind === "node" && Array.isArray(after)) after = onlyNode(after, shape.sort, before as AnyNode);
    if (Object.is(after, before)) continue;
    copy ??= { ...owner };
    copy[name] = after;
  }
  return copy ?? owner;
}

function refuseMissing(owner: Fields, name: string, shape: Shape): void {
  if (sortsIn(shape).length === 0) return;
  const what = typeof owner.tag === "string" ? withArticle(owner.tag) : "a record";
  const fields = Object.keys(owner).filter((key) => key !== "tag" && key !== "span" && key !== name);
  const others = fields.length > 0 ? `, only ${fields.join(", ")}` : "";
  throw new FormError(`found ${what} that has no ${name}${others}`, owner as never);
}

function mapValue<Env>(shape: Shape, value: unknown, step: Step<Env>, env: Env): unknown {
  switch (shape.kind) {
    case "node": {
      const result = step(value as AnyNode, env);
      return Array.isArray(result) ? onlyNode(result, shape.sort, value as AnyNode) : result;
    }
    case "list":
      return mapList(shape.item, Array.isArray(value) ? value : refuse(value, "a list"), step, env);
    case "optional":
      return value === undefined ? value : mapValue(shape.present, value, step, env);
    case "record":
      return mapFields(shape.fields, isRecord(value) ? value : refuse(value, "a record"), step, env);
    case "string":
    case "number":
    case "boolean":
    case "enum":
      return value;
    default:
      return mapRareValue(shape, value, step, env);
  }
}

/** Apart from `mapValue`, whose frame stays small: it is on the stack once for each level of a tree. */
function mapRareValue<Env>(shape: Shape, value: unknown, step: Step<Env>, env: Env): unknown {
  const mapEntries = <Key>(entries: [Key, unknown][], shapeAt: (key: Key) => Shape): [Key, unknown][] | undefined => {
    const mapped = entries.map(([key, old]): [Key, unknown] => [key, mapValue(shapeAt(key), old, step, env)]);
    return mapped.every(([, item], i) => Object.is(item, entries[i]?.[1])) ? undefined : mapped;
  };
  switch (shape.kind) {
    case "tuple": {
      const { items } = shape;
      const tuple = Array.isArray(value) && value.length === items.length ? value : refuse(value, "a full tuple");
      return mapEntries([...tuple.entries()], (i) => items[i] as Shape)?.map(([, item]) => item) ?? value;
    }
    case "dictionary": {
      const entries = mapEntries(
        Object.entries(isRecord(value) ? value : refuse(value, "a record")),
        () => shape.value,
      );
      return entries ? Object.fromEntries(entries) : value;
    }
    case "map": {
      const entries = mapEntries([...(value instanceof Map ? value : refuse(value, "a Map"))], () => shape.value);
      return entries ? new Map(entries) : value;
    }
    case "union": {
      const option = optionFor(shape, value);
      return option ? mapValue(option, value, step, env) : value;
    }
    default:
      return value;
  }
}

function refuse(value: unknown, expected: string): never {
  throw new FormError(`found ${describe(value)} where ${expected} belongs`);
}

export function onlyNode(nodes: readonly AnyNode[], sort: string, old: AnyNode): AnyNode {
  if (nodes.length === 1) return nodes[0] as AnyNode;
  throw new FormError(`a list of ${nodes.length} nodes cannot replace the one ${sort} that belongs here`, old);
}

function mapList<Env>(item: Shape, items: readonly unknown[], step: Step<Env>, env: Env): readonly unknown[] {
  const holdsNodes = item.kind === "node";
  let copy: unknown[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const before = items[i];
    const after = holdsNodes ? step(before as AnyNode, env) : mapValue(item, before, step, env);
    if (!copy && (after === before || Object.is(after, before))) continue;
    copy ??= items.slice(0, i);
    if (holdsNodes && Array.isArray(after)) for (const spliced of after) copy.push(spliced);
    else copy.push(after);
  }
  return copy ?? items;
}

/** Calls `visit` on each child of `node`, in the order of its fields. */
export function forEachChild<L extends Syntax>(
  language: Language<L>,
  node: NoInfer<Node<L>>,
  visit: (child: Node<L>) => void,
): void {
  const production = productionOf(grammarOf(language, "forEachChild"), node as AnyNode);
  mapChildren(production, node as AnyNode, visiting, visit as never);
}

function visiting(child: AnyNode, visit: (child: AnyNode) => void): AnyNode {
  visit(child);
  return child;
}

/** Calls `visit` on `root` and on every node below it, parents first. */
export function forEachNode<L extends Syntax>(
  language: Language<L>,
  root: NoInfer<Node<L>>,
  visit: (node: Node<L>) => void,
): void {
  const grammar = grammarOf(language, "forEachNode");
  const descend = (node: AnyNode): AnyNode => {
    visit(node as never);
    return mapChildren(productionOf(grammar, node), node, descend, undefined);
  };
  descend(root as AnyNode);
}
