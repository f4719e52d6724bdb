/** The three traversals behind passes, on untyped nodes. Each dispatches on the tag, once for a node. */
import type { Grammar, Production } from "../../ir/kit/grammar.ts";
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import { describe, FormError, mapChildren, productionOf } from "../../ir/kit/traverse.ts";
import { blame } from "./blame.ts";
import type { Context } from "./context.ts";
import { Dispatcher, type Result, type Route, type Traversal } from "./dispatcher.ts";
import { isRebuilt } from "./sharing.ts";

/**
 * `settled` outlives the run. It holds the definitions that the cases left alone without looking at anything else:
 * being pure, they would do so again, and a pass that runs in rounds need not walk those twice.
 */
export function bottomUp(traversal: Traversal, settled?: WeakSet<AnyNode>): (node: AnyNode) => Result {
  const { to, context } = traversal;
  const dispatcher = new Dispatcher(traversal, "bottom-up");
  const rewrite = (node: AnyNode, { production, handler }: Route): Result => {
    const halfway = mapChildren(production, node, step, undefined);
    if (!handler) return halfway;
    try {
      return adopt(handler(halfway, context), node, production, to);
    } catch (thrown) {
      throw blame(thrown, node);
    }
  };
  const enter = (node: AnyNode, route: Route, context: Context): Result => {
    if (settled?.has(node)) return node;
    const { contacts } = context;
    const result = dispatcher.enter(node, context, () => rewrite(node, route));
    if (result === node && context.contacts === contacts) settled?.add(node);
    return result;
  };
  const step = (node: AnyNode): Result => {
    const route = dispatcher.routeOf(node);
    return context && dispatcher.isTopLevel(route) ? enter(node, route, context) : rewrite(node, route);
  };
  return step;
}

export function topDown(traversal: Traversal): (node: AnyNode, env: unknown) => Result {
  const { from, to, context } = traversal;
  const dispatcher = new Dispatcher(traversal, "top-down");
  const rewrite = (node: AnyNode, { production, handler }: Route, env: unknown): Result => {
    if (!handler) return mapChildren(production, node, step, env);
    try {
      return adopt(handler(node, env, walk, context), node, production, to);
    } catch (thrown) {
      throw blame(thrown, node);
    }
  };
  const enter = (node: AnyNode, route: Route, env: unknown, context: Context): Result =>
    dispatcher.enter(node, context, () => rewrite(node, route, env));
  const step = (node: AnyNode, env: unknown): Result => {
    const route = dispatcher.routeOf(node);
    return context && dispatcher.isTopLevel(route) ? enter(node, route, env, context) : rewrite(node, route, env);
  };
  const walk = Object.assign(step, {
    all(nodes: readonly AnyNode[], env: unknown) {
      const results = nodes.map((node) => step(node, env));
      // `flatMap` is several times slower, and a case seldom splices.
      return results.some(Array.isArray) ? results.flat() : results;
    },
    children: (node: AnyNode, env: unknown) => mapChildren(productionOf(from, node), node, step, env),
  });
  return walk;
}

export function folding<R>({ from, cases, context }: Traversal, combine: (results: R[]) => R): (node: AnyNode) => R {
  const collect = (child: AnyNode, results: R[]): AnyNode => {
    results.push(step(child));
    return child;
  };
  const children = (node: AnyNode): R => {
    const results: R[] = [];
    mapChildren(productionOf(from, node), node, collect, results);
    return combine(results);
  };
  const result = (node: AnyNode): R => {
    const handler = cases[node.tag];
    if (!handler) return children(node);
    try {
      return handler(node, fold, context) as R;
    } catch (thrown) {
      throw blame(thrown, node);
    }
  };
  const step = (node: AnyNode): R =>
    context && productionOf(from, node).sort === from.definition
      ? context.within(node, () => result(node))
      : result(node);
  const fold = Object.assign(step, { children });
  return fold;
}

/** Checks what a case returned, and gives the nodes that it built the span of the node that they replace. */
function adopt(result: Result, old: AnyNode, production: Production, to: Grammar): Result {
  if (result === old && to.productions.get(production.tag) === production) return result;
  if (Array.isArray(result)) return result.map((node) => adopt(node, old, production, to) as AnyNode);
  const node = result as AnyNode;
  if (!to.sorts.has(production.sort)) return node;
  const sort = to.productions.get(node?.tag)?.sort;
  if (sort !== production.sort) {
    const problem = sort ? `a ${sort} where a ${production.sort} belongs` : `not a form of ${to.name}`;
    throw new FormError(`the case for ${old.tag} returned ${describe(node)}, which is ${problem}`, old);
  }
  const spanned = node.span || !old.span ? node : withSpan(to, node, old.span);
  return node.tag === old.tag && isRebuilt(spanned, old) ? old : spanned;
}

/** Copies, because a case may return a shared constant. It stops at nodes that have a span, which are old. */
export function withSpan(grammar: Grammar, root: AnyNode, span: Span): AnyNode {
  const fill = (node: AnyNode): AnyNode => {
    const production = grammar.productions.get(node?.tag);
    if (!production)
      throw new FormError(`it built ${describe(node)}, which is not a form of ${grammar.name}`, { tag: "", span });
    return node.span ? node : { ...mapChildren(production, node, fill, undefined), span };
  };
  return fill(root);
}
