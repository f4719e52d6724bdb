/** The binders that are in scope at one point of a walk. */
import type { AnyNode } from "../node.ts";
import type { Space } from "./layout.ts";

export interface Binder {
  readonly space: Space;
  readonly name: string;
  /** The node that holds it. */
  readonly node: AnyNode;
  /** Binders that come into scope together have the same group, and so must differ. */
  readonly group: number;
  /** The root of the walk exports it, so it has uses that the walk cannot see. */
  readonly isExposed: boolean;
  newName: string;
}

export class Scope {
  /** For each space and name, its binders from the outermost to the innermost. */
  readonly #stacks: Map<string, Binder[]>[] = [];
  readonly #entered: Binder[][] = [];

  get size(): number {
    return this.#entered.length;
  }

  /** The innermost binder of that name. */
  find(space: Space, name: string): Binder | undefined {
    return this.#stacks[space.index]?.get(name)?.at(-1);
  }

  /** The binders of that name that hide `binder`, or all of them if there is none. */
  hiding(space: Space, name: string, binder: Binder | undefined): Binder[] {
    const stack = this.#stacks[space.index]?.get(name) ?? [];
    return stack.slice(binder ? stack.lastIndexOf(binder) + 1 : 0);
  }

  enter(binder: Binder, name: string): void {
    const stacks = this.#stacks[binder.space.index] ?? new Map<string, Binder[]>();
    const stack = stacks.get(name) ?? [];
    this.#stacks[binder.space.index] = stacks.set(name, stack);
    stack.push(binder);
    this.#entered.push(stack);
  }

  shrinkTo(size: number): void {
    while (this.#entered.length > size) this.#entered.pop()?.pop();
  }
}
