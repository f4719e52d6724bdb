/** Finds the case for each node of a traversal, and spares it the definitions that no case would change. */
import type { Grammar, Production } from "../../ir/kit/grammar.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import { productionOf } from "../../ir/kit/traverse.ts";
import type { Context } from "./context.ts";

export type Result = AnyNode | readonly AnyNode[];
type Handler = (...args: unknown[]) => Result;
type Cases = Readonly<Record<string, Handler | undefined>>;

export interface Traversal {
  readonly from: Grammar;
  readonly to: Grammar;
  readonly cases: Cases;
  readonly context?: Context;
}

type Direction = "bottom-up" | "top-down";

export interface Route {
  readonly production: Production;
  readonly handler: Handler | undefined;
  readonly isDefinition: boolean;
}

/**
 * The tags in each definition that a pass has been through without changing it. Most passes are about a form that
 * most definitions lack, and can tell so from here without walking them.
 */
const knownTags = new WeakMap<AnyNode, ReadonlySet<string>>();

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

  /** A local definition is a node like any other. */
  isTopLevel(route: Route): boolean {
    return route.isDefinition && !this.#isInside;
  }

  /** Does `work` on a top-level definition, unless the definition is known to have nothing for any case. */
  enter(definition: AnyNode, context: Context, work: () => Result): Result {
    const known = knownTags.get(definition);
    if (known && !this.#meetsCase(known)) return definition;
    const seen = known ? undefined : new Set([definition.tag]);
    [this.#isInside, this.#seen] = [true, seen];
    try {
      const result = context.within(definition, work);
      // A top-down case may have left some of its children unwalked.
      const sawAll = seen && (this.#direction === "bottom-up" || !this.#meetsCase(seen));
      if (sawAll && result === definition) knownTags.set(definition, seen);
      return result;
    } finally {
      [this.#isInside, this.#seen] = [false, undefined];
    }
  }

  #meetsCase(tags: ReadonlySet<string>): boolean {
    return this.#handled.some((tag) => tags.has(tag));
  }

  #addRoute(node: AnyNode): Route {
    const { from, cases } = this.#traversal;
    const production = productionOf(from, node);
    const route = { production, handler: cases[node.tag], isDefinition: production.sort === from.definition };
    this.#routes.set(node.tag, route);
    return route;
  }
}
