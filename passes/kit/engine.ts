/** The three traversals behind passes, on untyped nodes. Each dispatches on the tag, once for a node. */
import { isDefinition } from "../../ir/kit/grammar.ts";
import { describe } from "../../ir/kit/kit-error.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import { FormError, mapChildren, productionOf } from "../../ir/kit/traverse.ts";
import { adopt } from "./adopt.ts";
import { blame } from "./blame.ts";
import { Dispatcher, handlerOf, type PassRun, type Replacement, type Route, type Traversal } from "./dispatcher.ts";
import type { SortMap } from "./sort-map.ts";

export function bottomUp(traversal: Traversal): (node: AnyNode) => Replacement {
  const { sorts, run } = traversal;
  const context = run?.context;
  const dispatcher = new Dispatcher(traversal, "bottom-up");
  const rewrite = (node: AnyNode, route: Route): Replacement => {
    const halfway = mapChildren(route.production, node, step, undefined);
    const { handler } = route;
    if (!handler) return halfway;
    try {
      const answer = handler(halfway, context);
      return answer === node && route.mayStay ? node : adopt(answer, node, route, sorts.to);
    } catch (thrown) {
      throw blame(thrown, node);
    }
  };
  const enter = (node: AnyNode, route: Route, run: PassRun): Replacement =>
    dispatcher.enter(node, run, () => rewrite(node, route));
  const step = (node: AnyNode): Replacement => {
    const route = dispatcher.routeOf(node);
    if (route.isDefinition && run && dispatcher.isOutside) return enter(node, route, run);
    if (route.handler) return rewrite(node, route);
    return route.isLeaf ? node : mapChildren(route.production, node, step, undefined);
  };
  return unboxing(sorts, step);
}

export function topDown(traversal: Traversal): (node: AnyNode, env: unknown) => Replacement {
  const { sorts, run } = traversal;
  const context = run?.context;
  const dispatcher = new Dispatcher(traversal, "top-down");
  const rewrite = (node: AnyNode, route: Route, env: unknown): Replacement => {
    const { handler } = route;
    if (!handler) return mapChildren(route.production, node, step, env);
    try {
      const answer = handler(node, env, walk, context);
      return answer === node && route.mayStay ? node : adopt(answer, node, route, sorts.to);
    } catch (thrown) {
      throw blame(thrown, node);
    }
  };
  const enter = (node: AnyNode, route: Route, env: unknown, run: PassRun): Replacement =>
    dispatcher.enter(node, run, () => rewrite(node, route, env));
  const step = (node: AnyNode, env: unknown): Replacement => {
    const route = dispatcher.routeOf(node);
    if (route.isDefinition && run && dispatcher.isOutside) return enter(node, route, env, run);
    if (route.handler) return rewrite(node, route, env);
    return route.isLeaf ? node : mapChildren(route.production, node, step, env);
  };
  const walk = Object.assign(unboxing(sorts, step), {
    all(nodes: readonly AnyNode[], env: unknown) {
      if (!Array.isArray(nodes)) throw new FormError(`walk.all takes a list, but was given ${describe(nodes)}`);
      const results = nodes.map((node) => step(node, env));
      // `flatMap` is several times slower, and a case seldom splices.
      return results.some(Array.isArray) ? results.flat() : results;
    },
    children: (node: AnyNode, env: unknown) => mapChildren(productionOf(sorts.from, node), node, step, env),
  });
  return walk;
}

type Step = (node: AnyNode, env?: unknown) => Replacement;

/** Inside a traversal a result travels in a list of one, so that a result that is itself a list is not spliced. */
function unboxing(sorts: SortMap, step: Step): Step {
  if (!sorts.hasResults) return step;
  return (node, env) => {
    const answer = step(node, env);
    return sorts.returnsOf(productionOf(sorts.from, node).sort).isResult ? (answer as [AnyNode])[0] : answer;
  };
}

export function folding<R>({ sorts, cases, run }: Traversal, combine: (results: R[]) => R): (node: AnyNode) => R {
  const { from } = sorts;
  const context = run?.context;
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
    const handler = handlerOf(cases, node?.tag);
    if (!handler) return children(node);
    try {
      return handler(node, fold, context) as R;
    } catch (thrown) {
      throw blame(thrown, node);
    }
  };
  const step = (node: AnyNode): R =>
    context && isDefinition(from, productionOf(from, node)) ? context.within(node, () => result(node)) : result(node);
  const fold = Object.assign(step, { children });
  return fold;
}
