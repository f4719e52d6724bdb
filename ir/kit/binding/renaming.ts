/** The walk that gives binders new names and replaces free ones. It takes no care over capture: see capture.ts. */
import type { AnyNode } from "../node.ts";
import type { Layout, Space } from "./layout.ts";
import type { Binder } from "./scope.ts";
import { type Declared, ScopedWalk } from "./scoped-walk.ts";
import type { ScopeTable } from "./table.ts";

export type Replacement = AnyNode | string;

export interface Job {
  readonly table: ScopeTable;
  /** By the index of their space. */
  readonly replacements: readonly (ReadonlyMap<string, Replacement> | undefined)[];
  readonly omit: readonly string[];
}

/** Binders are declared in the same order on every walk, so a position stands for one of them. */
export type Choose = (binder: Binder, position: number) => string;

export class Renaming extends ScopedWalk {
  readonly binders: Binder[] = [];
  /** The free names and the replacements that have been written within reach of some binder. */
  readonly inserted = new Set<Replacement>();
  readonly #job: Job;
  readonly #choose: Choose;

  constructor(job: Job, choose: Choose) {
    super(job.table);
    this.#job = job;
    this.#choose = choose;
  }

  protected override declared(binder: Binder): void {
    if (!binder.isExposed) binder.newName = this.#choose(binder, this.binders.length);
    this.binders.push(binder);
  }

  protected override walk(node: AnyNode, layout: Layout, given: Declared): AnyNode {
    if (layout.reference) {
      const { space, field } = layout.reference;
      const replacement = this.#job.replacements[space.index]?.get(node[field as never]);
      if (typeof replacement === "object" && !this.scope.find(space, node[field as never])) {
        this.insert(this.#nameIn(replacement, space) ?? replacement, space);
        return replacement;
      }
    }
    return omitting(this.walkParts(layout, node, node, given), this.#job.omit);
  }

  protected override used(space: Space, name: string, node: AnyNode): string {
    const binder = this.scope.find(space, name);
    if (binder) return binder.newName;
    const replacement = this.#job.replacements[space.index]?.get(name) ?? name;
    // This use may be only a field, such as the target of an assignment.
    const free = typeof replacement === "string" ? replacement : this.#nameIn(replacement, space);
    if (free === undefined)
      throw new Error(
        `${(replacement as AnyNode).tag} cannot replace ${name} in ${node.tag}, where only a name can stand`,
      );
    this.insert(free, space);
    return free;
  }

  /** The name that a node stands for, if it is nothing more. */
  #nameIn(node: AnyNode, space: Space): string | undefined {
    const { reference, parts } = this.table.layoutOf(node);
    return reference?.space === space && parts.length === 1 ? node[reference.field as never] : undefined;
  }

  protected insert(free: Replacement, _space: Space): void {
    if (this.scope.size > 0) this.inserted.add(free);
  }
}

function omitting(node: AnyNode, omit: readonly string[]): AnyNode {
  for (let i = 0; i < omit.length; i++) {
    if (node[omit[i] as never] === undefined) continue;
    const bare: Record<string, unknown> = {};
    for (const field in node) if (!omit.includes(field)) bare[field] = node[field as never];
    return bare as never;
  }
  return node;
}
