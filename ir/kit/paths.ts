/** The way from a program's root to a value in it. */
import type { AnyNode, Span } from "./node.ts";

type Key = string | number;
export type Path = readonly Key[];

export function showPath(path: Path): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  if (steps.length > 40) steps.splice(15, steps.length - 35, ".…");
  return `program${steps.join("")}`;
}

export function partAt(owner: unknown, key: Key): unknown {
  return owner instanceof Map ? owner.get(key) : (owner as Readonly<Record<Key, unknown>> | undefined)?.[key];
}

/** The shortest path. It needs no grammar, and so works on invalid trees. */
export function pathTo(target: object, root: unknown): Path | undefined {
  const reachedBy = new Map<unknown, { owner: unknown; key: Key } | undefined>([[root, undefined]]);
  for (const owner of reachedBy.keys()) {
    if (reachedBy.has(target)) break;
    const parts = owner instanceof Map || Array.isArray(owner) ? owner.entries() : Object.entries(owner as object);
    for (const [key, part] of parts) {
      if (typeof part === "object" && part !== null && !reachedBy.has(part)) reachedBy.set(part, { owner, key });
    }
  }
  if (!reachedBy.has(target)) return undefined;
  const path: Key[] = [];
  for (let link = reachedBy.get(target); link; link = reachedBy.get(link.owner)) path.push(link.key);
  return path.reverse();
}

/** That of the last node on the path that has one. */
export function spanAlong(root: unknown, path: Path): Span | undefined {
  let value = root;
  let span = (root as AnyNode | undefined)?.span;
  for (const key of path) {
    value = partAt(value, key);
    const own = (value as AnyNode | undefined)?.span;
    if (typeof own?.line === "number") span = own;
  }
  return span;
}
