/**
 * A pass is not shown what it is known to leave alone. Passes are pure and share what they do not change, so within a
 * run of a pipeline, what was learnt about a definition or a program holds for as long as it is the same object.
 */
import type { AnyNode } from "../../ir/kit/node.ts";
import { remembered } from "../../ir/kit/remembered.ts";

/** Anything that stands for one pass. */
export type Worker = object;

/** What is known about one definition or program. */
export class Facts {
  /** The tags in it, once a pass has been through all of it. Most passes are about a form that most definitions lack. */
  tags: ReadonlySet<string> | undefined;
  #leftAloneBy: Set<Worker> | undefined;

  /** `handled` holds the tags that the pass has cases for, if it is a pass with cases. */
  isLeftAloneBy(worker: Worker, handled?: readonly string[]): boolean {
    const { tags } = this;
    if (tags && handled && !handled.some((tag) => tags.has(tag))) return true;
    return this.#leftAloneBy?.has(worker) ?? false;
  }

  noteLeftAloneBy(worker: Worker): void {
    this.#leftAloneBy ??= new Set();
    this.#leftAloneBy.add(worker);
  }
}

export type WorkDone = (node: AnyNode) => Facts;

export function noWorkDone(): WorkDone {
  return remembered(() => new Facts());
}
