/** Finds the case for each node of a traversal, and spares it the definitions that no case would change. */
import { isDefinition, type Production } from "../../ir/kit/grammar.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import { productionOf } from "../../ir/kit/traverse.ts";
import type { Context } from "./context.ts";
import type { Returns, SortMap } from "./sort-map.ts";
import type { WorkDone, Worker } from "./work-done.ts";

export type Replacement = AnyNode | readonly AnyNode[];
type Handler = (...args: unknown[]) => Replacement;
export type Cases = Readonly<Record<string, Handler | undefined>>;

export interface Traversal {
  readonly sorts: SortMap;
  readonly cases: Cases;
  /** Absent when a helper walks a subtree. */
  readonly run?: PassRun;
}

export interface PassRun {
  readonly context: Context;
  readonly done: WorkDone;
  readonly worker: Worker;
  /** Which definitions the pass would leave alone next time, if it consulted nothing else about them. */
  readonly settles: "none" | "unchanged" | "all";
}

type Direction = "bottom-up" | "top-down";

export interface Route {
  readonly production: Production;
  readonly handler: Handler | undefined;
  /** Present with a handler. */
  readonly returns: Returns | undefined;
  readonly isDefinition: boolean;
  readonly isLeaf: boolean;
  /** The case may return its node as it is, and that needs no checking. */
  readonly mayStay: boolean;
}

export function handlerOf(cases: Cases, tag: string): Handler | undefined {
  const handler = cases[tag];
  // A tag may be `constructor` or `valueOf`, which every object inherits.
  return handler && handler !== Reflect.get(Object.prototype, tag) ? handler : undefined;
}

export class Dispatcher {
  readonly #traversal: Traversal;
  readonly #direction: Direction;
  readonly #handled: readonly string[];
  readonly #routes = new Map<string, Route>();
  #isInside = false;
  #seen: Set<string> | undefined;

  constructor(traversal: Traversal, direction: Direction) {
    this.#direction = direction;
    this.#traversal = traversal;
    this.#handled = Object.keys(traversal.cases);
  }

  routeOf(node: AnyNode): Route {
    const route = this.#routes.get(node?.tag) ?? this.#addRoute(node);
    this.#seen?.add(route.production.tag);
    return route;
  }

  /** Inside a definition, a local one is a node like any other. */
  get isOutside(): boolean {
    return !this.#isInside;
  }

  /** Does `work` on a top-level definition, unless it is known to change nothing. */
  enter(definition: AnyNode, { context, done, worker, settles }: PassRun, work: () => Replacement): Replacement {
    const facts = done(definition);
    if (facts.isLeftAloneBy(worker, this.#handled)) return definition;
    const { contacts } = context;
    const seen = facts.tags ? undefined : new Set([definition.tag]);
    [this.#isInside, this.#seen] = [true, seen];
    try {
      const result = context.within(definition, work);
      const isUnchanged = result === definition;
      // A top-down case may have left some of its children unwalked.
      const sawAll = seen && (this.#direction === "bottom-up" || !this.#handled.some((tag) => seen.has(tag)));
      if (sawAll && isUnchanged) facts.tags = seen;
      const isSettled = settles === "all" || (settles === "unchanged" && isUnchanged);
      if (isSettled && context.contacts === contacts && !Array.isArray(result)) {
        (isUnchanged ? facts : done(result as AnyNode)).noteLeftAloneBy(worker);
      }
      return result;
    } finally {
      [this.#isInside, this.#seen] = [false, undefined];
    }
  }

  #addRoute(node: AnyNode): Route {
    const { sorts, cases } = this.#traversal;
    const production = productionOf(sorts.from, node);
    const handler = handlerOf(cases, node.tag);
    const returns = handler && sorts.returnsOf(production.sort);
    const isKept = returns?.sorts[0] === production.sort && sorts.to.productions.get(node.tag) === production;
    const route = {
      production,
      handler,
      returns,
      isDefinition: isDefinition(sorts.from, production),
      isLeaf: production.children.length === 0,
      mayStay: isKept && !returns.isResult,
    };
    this.#routes.set(node.tag, route);
    return route;
  }
}
