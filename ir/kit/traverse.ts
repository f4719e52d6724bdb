/** Walking any node by its production's table. Subtrees that do not change are shared, not copied. */
import type { Field, Shape } from "./fields.ts";
import type { Grammar, Production } from "./grammar.ts";
import type { Language } from "./language.ts";
import type { AnyNode, Node, Syntax } from "./node.ts";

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
  throw new FormError(`found ${describe(node)}, which is not a form of ${grammar.name}`, node);
}

export function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return "tag" in value ? String(value.tag) : "an object without a tag";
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
    const after = mapValue(shape, before, step, env);
    if (after === before) continue;
    copy ??= { ...owner };
    copy[name] = after;
  }
  return copy ?? owner;
}

function mapValue<Env>(shape: Shape, value: unknown, step: Step<Env>, env: Env): unknown {
  switch (shape.kind) {
    case "node": {
      const result = step(value as AnyNode, env);
      if (!Array.isArray(result)) return result;
      throw new FormError(`a list of nodes cannot replace the one ${shape.sort} that belongs here`, value as AnyNode);
    }
    case "list":
      return mapList(shape.item, value as readonly unknown[], step, env);
    case "optional":
      return value === undefined ? value : mapValue(shape.present, value, step, env);
    case "record":
      return mapFields(shape.fields, value as Fields, step, env);
    default:
      return value;
  }
}

function mapList<Env>(item: Shape, items: readonly unknown[], step: Step<Env>, env: Env): readonly unknown[] {
  const holdsNodes = item.kind === "node";
  let copy: unknown[] | undefined;
  for (let i = 0; i < items.length; i++) {
    const before = items[i];
    const after = holdsNodes ? step(before as AnyNode, env) : mapValue(item, before, step, env);
    if (after === before && !copy) continue;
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
  mapChildren(productionOf(language.grammar, node as AnyNode), node as AnyNode, visiting, visit as never);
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
  const descend = (node: AnyNode): AnyNode => {
    visit(node as never);
    return mapChildren(productionOf(language.grammar, node), node, descend, undefined);
  };
  descend(root as AnyNode);
}
