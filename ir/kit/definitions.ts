/** Narrowing a program to some of its top-level definitions, to look at them alone. */
import { isDefinition } from "./grammar.ts";
import type { Language } from "./language.ts";
import type { AnyNode } from "./node.ts";
import { mapChildren, productionOf } from "./traverse.ts";

export function keepDefinitions(language: Language, program: AnyNode, isWanted: (name: string) => boolean): AnyNode {
  const { grammar } = language;
  const keep = (child: AnyNode): AnyNode | [] =>
    !isDefinition(grammar, productionOf(grammar, child)) || language.namesOf(child as never).some(isWanted)
      ? child
      : [];
  return mapChildren(productionOf(grammar, program), program, keep, undefined);
}

export function definedNames(language: Language, program: AnyNode): string[] {
  const names: string[] = [];
  keepDefinitions(language, program, (name) => {
    names.push(name);
    return false;
  });
  return names;
}

/** Each top-level definition, with the names that it defines. */
export function namedDefinitions(language: Language, program: AnyNode): [AnyNode, readonly string[]][] {
  const { grammar } = language;
  const found: [AnyNode, readonly string[]][] = [];
  const note = (child: AnyNode): AnyNode => {
    if (isDefinition(grammar, productionOf(grammar, child))) found.push([child, language.namesOf(child as never)]);
    return child;
  };
  mapChildren(productionOf(grammar, program), program, note, undefined);
  return found;
}
