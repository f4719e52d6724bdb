/** The globals that classes and instances turn into. */

import { required } from "../../kit/required.ts";
import { forEachNode } from "../../kit/traverse.ts";
import { ARROW, derivedName, LIST, tupleShape, unqualified } from "../../shared/names.ts";
import { type Type, Types } from "../../shared/type-syntax.ts";
import { freeTypeVariables } from "../../shared/types.ts";

export function dictionaryConstructor(className: string): string {
  return derivedName("$D", className);
}

export function superclassSelector(className: string, index: number): string {
  return derivedName(`$p${index + 1}`, className);
}

export function defaultMethod(method: string): string {
  return derivedName("$dm", method);
}

/** `M.$cShowTree.showsPrec` for the instance `M.$fShowTree`. */
export function instanceField(instance: string, field: string): string {
  return `${instance.replace(".$f", ".$c")}.${unqualified(field)}`;
}

/** `M.$fShowTree` for `Show (Tree a)`. Heads that read alike are told apart by a digest, not by their position. */
export function nameInstances(module: string, heads: readonly Type[]): string[] {
  const readable = heads.map((head) => partsOf(head).map(spell).join(""));
  const uses = new Map<string, number>();
  for (const name of readable) uses.set(name, (uses.get(name) ?? 0) + 1);
  return heads.map((head, i) => {
    const name = required(readable[i], "a name for each head");
    return `${module}.$f${name}${uses.get(name) === 1 ? "" : `'${digest(partsOf(head).join(" "))}`}`;
  });
}

/** In prefix order, with variables numbered. */
function partsOf(head: Type): string[] {
  const variables = freeTypeVariables(head);
  const parts: string[] = [];
  forEachNode(Types, head, (node) => {
    if (node.tag === "TypeCon") parts.push(node.name);
    else if (node.tag === "TypeString") parts.push(JSON.stringify(node.value));
    else parts.push(node.tag === "TypeVar" ? "@".repeat(variables.indexOf(node.name) + 2) : "@");
  });
  return parts;
}

function spell(part: string): string {
  const size = tupleShape(part)?.size;
  if (size !== undefined) return size === 0 ? "Unit" : `Tuple${size}`;
  if (part === LIST) return "List";
  return part === ARROW ? "Function" : unqualified(part).replace(/[^\p{L}\p{N}_]/gu, "");
}

/** FNV-1a. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
