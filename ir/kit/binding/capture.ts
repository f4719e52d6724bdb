/**
 * Renaming that never lets a binder capture a name.
 *
 * 1. Rename with no care. If the new names differ from each other and from every free name, as they nearly always do,
 *    that is the answer.
 * 2. Otherwise walk again, with the scope under the new names beside the old. Each name must still lead to its own
 *    binder, or to none if it is free. Note any binder that is in the way.
 * 3. Give those binders names that occur nowhere else, and go back to 2 until none is left.
 */
import type { AnyNode } from "../node.ts";
import { freeNames } from "./free-names.ts";
import type { Space } from "./layout.ts";
import { type Choose, type Job, Renaming, type Replacement } from "./renaming.ts";
import { type Binder, Scope } from "./scope.ts";
import type { ScopeTable } from "./table.ts";

class CarefulRenaming extends Renaming {
  readonly inTheWay = new Set<Binder>();
  readonly #newScope = new Scope();

  protected override enter(binder: Binder): void {
    const hidden = this.#newScope.find(binder.space, binder.newName);
    if (hidden?.group === binder.group && hidden.name !== binder.name) this.inTheWay.add(binder);
    this.#newScope.enter(binder, binder.newName);
    super.enter(binder);
  }

  protected override leave(size: number): void {
    this.#newScope.shrinkTo(size);
    super.leave(size);
  }

  protected override used(space: Space, name: string, node: AnyNode): string {
    const binder = this.scope.find(space, name);
    if (binder) this.#clearWay(space, binder.newName, binder);
    return super.used(space, name, node);
  }

  protected override insert(free: Replacement, space: Space): void {
    for (const each of typeof free === "string" ? [space] : this.table.spaces.values())
      for (const name of namesIn(free, each, this.table)) this.#clearWay(each, name, undefined);
    super.insert(free, space);
  }

  /** Notes whatever keeps `name` from leading to `target`. An exposed binder cannot move, so the target does. */
  #clearWay(space: Space, name: string, target: Binder | undefined): void {
    for (const captor of this.#newScope.hiding(space, name, target)) {
      const mover = captor.isExposed ? target : captor;
      if (!mover) throw new Error(`${name} cannot be put inside a ${captor.node.tag} that exports its own ${name}`);
      this.inTheWay.add(mover);
    }
  }
}

function namesIn(free: Replacement, space: Space, { language }: ScopeTable): Iterable<string> {
  return typeof free === "string" ? [free] : freeNames(language, free as never, space.name);
}

/** The free names that a binder could capture, of whichever space. */
function exposedToCapture({ inserted }: Renaming, table: ScopeTable): Set<string> {
  const names = new Set<string>();
  for (const free of inserted) {
    if (typeof free === "string") names.add(free);
    else for (const space of table.spaces.values()) for (const name of namesIn(free, space, table)) names.add(name);
  }
  return names;
}

function mayCapture(renaming: Renaming, table: ScopeTable): boolean {
  if (renaming.binders.length === 0) return false;
  const names = exposedToCapture(renaming, table);
  const expected = names.size + renaming.binders.length;
  for (const { newName } of renaming.binders) names.add(newName);
  return names.size < expected;
}

function namesOutOfTheWay(renaming: CarefulRenaming, table: ScopeTable): string[] {
  const taken = new Set([...exposedToCapture(renaming, table), ...renaming.binders.map(({ newName }) => newName)]);
  const highest = new Map<string, number>();
  return renaming.binders.map((binder) => {
    if (!renaming.inTheWay.has(binder)) return binder.newName;
    const base = binder.newName.replace(/~\d+$/, "");
    let number = (highest.get(base) ?? 0) + 1;
    while (taken.has(`${base}~${number}`)) number++;
    highest.set(base, number);
    return `${base}~${number}`;
  });
}

function renameCarefully(job: Job, root: AnyNode, names: readonly string[]): AnyNode {
  const renaming = new CarefulRenaming(job, (_, position) => names[position] as string);
  const result = renaming.run(root);
  if (renaming.inTheWay.size > 0) return renameCarefully(job, root, namesOutOfTheWay(renaming, job.table));
  if (renaming.clashingMap) throw new Error(`two keys of ${renaming.clashingMap} would become one`);
  return result;
}

export function renameWithoutCapture(job: Job, root: AnyNode, choose: Choose): AnyNode {
  const renaming = new Renaming(job, choose);
  const result = renaming.run(root);
  if (!renaming.clashingMap && !mayCapture(renaming, job.table)) return result;
  const names = renaming.binders.map(({ newName }) => newName);
  return renameCarefully(job, root, names);
}
