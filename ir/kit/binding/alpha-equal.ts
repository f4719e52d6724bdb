/** Two trees are alpha-equal if they differ only in their spans and in the spelling of their bound names. */
import type { Language } from "../language.ts";
import type { AnyNode, Node, Syntax } from "../node.ts";
import { renameBinders } from "./rename.ts";

export function alphaEqual<L extends Syntax>(
  language: Language<L>,
  first: NoInfer<Node<L>>,
  second: NoInfer<Node<L>>,
): boolean {
  return isSame(canonical(language, first as AnyNode), canonical(language, second as AnyNode));
}

/** Each binder is named after its position, so no trace of its spelling is left. */
function canonical(language: Language, node: AnyNode): unknown {
  let count = 0;
  return renameBinders(language, node, () => `bound ${count++}`, { omit: ["span"] });
}

/** A field that is `undefined` is the same as none. */
function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  const kind = kindOf(first);
  if (kind !== kindOf(second)) return false;
  if (Symbol.iterator in first) {
    const [ours, theirs] = [[...(first as Iterable<unknown>)], [...(second as Iterable<unknown>)]];
    return ours.length === theirs.length && ours.every((item, i) => isSame(item, theirs[i]));
  }
  // Custom data, such as a Date, may keep its contents out of sight.
  if (kind !== kindOf({})) return false;
  const [ours, theirs] = [new Map(Object.entries(first)), new Map(Object.entries(second))];
  return [...new Set([...ours.keys(), ...theirs.keys()])].every((key) => isSame(ours.get(key), theirs.get(key)));
}

function kindOf(value: object): unknown {
  return Object.getPrototypeOf(value) ?? Object.prototype;
}
