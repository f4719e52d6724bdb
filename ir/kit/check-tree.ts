/**
 * Checking a tree against its grammar. Zod checks one node at a time: its fields, and the sorts of its children.
 * One schema for the whole tree would do the same, but would go through a shared subtree each time that it met it.
 */
import * as z from "zod";
import { describeSort, type Grammar, isWithin, type Production } from "./grammar.ts";
import { describe } from "./kit-error.ts";
import type { AnyNode } from "./node.ts";
import { type Path, pathTo } from "./paths.ts";
import { remembered } from "./remembered.ts";
import { productionSchema } from "./schema.ts";
import { mapChildren } from "./traverse.ts";
import { type Fault, faultOf } from "./word-issue.ts";

/** The grammar that is being checked. A schema asks here, so that all the languages with a production can share it. */
let current: Grammar;

function isOfSort(value: unknown, sort: string): boolean {
  const production = current.productions.get((value as AnyNode | undefined)?.tag as string);
  return production !== undefined && isWithin(current, production.sort, sort);
}

const nodeSchemaOf = remembered((production: Production) =>
  z.compile(productionSchema(production, { child: (sort) => z.custom((value) => isOfSort(value, sort)) })),
);

/** `valid` holds the nodes that are known to be well formed in this grammar, and gains those of this tree. */
export function checkTree(grammar: Grammar, root: unknown, valid = new WeakSet<AnyNode>()): Fault | undefined {
  const outer = current;
  current = grammar;
  try {
    if (isOfSort(root, grammar.entry)) return checkBelow(root as AnyNode, valid);
    return { path: [], expected: describeSort(grammar, grammar.entry), found: describe(root) };
  } finally {
    current = outer;
  }
}

/** In the list of work, marks the end of a node's children. */
const LEAVE = undefined;
const CYCLE_CHECK_INTERVAL = 4096;

/** Keeps its own stack, since a long chain of lets is deeper than JavaScript's. */
function checkBelow(root: AnyNode, valid: WeakSet<AnyNode>): Fault | undefined {
  const pending: (AnyNode | typeof LEAVE)[] = [root];
  const ancestors: AnyNode[] = [];
  const children: AnyNode[] = [];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === LEAVE) valid.add(ancestors.pop() as AnyNode);
    if (node === LEAVE || valid.has(node)) continue;
    const production = current.productions.get(node.tag) as Production;
    const schema = nodeSchemaOf(production);
    if (!z.validate(schema, node)) {
      const fault = faultOf(schema.safeParse(node).error?.issues ?? [], node, production, current);
      return { ...fault, path: [...pathThrough([...ancestors, node]), ...fault.path] };
    }
    if (production.children.length === 0) continue;
    if (ancestors.push(node) % CYCLE_CHECK_INTERVAL === 0 && ancestors.indexOf(node) < ancestors.length - 1) {
      return { path: pathTo(node, root) ?? [], expected: "a tree", found: `${node.tag} inside itself` };
    }
    mapChildren(production, node, collect, children);
    pending.push(LEAVE);
    while (children.length > 0) pending.push(children.pop());
  }
  return undefined;
}

function collect(child: AnyNode, children: AnyNode[]): AnyNode {
  children.push(child);
  return child;
}

/** Each of the nodes is a child of the one before it. */
function pathThrough(nodes: readonly AnyNode[]): Path {
  return nodes.slice(1).flatMap((node, i) => pathTo(node, nodes[i]) ?? []);
}
