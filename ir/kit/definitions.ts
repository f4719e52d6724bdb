/** Narrowing a program to some of its top-level definitions, to look at them alone. */
import type { Language } from "./language.ts";
import type { AnyNode } from "./node.ts";
import { mapChildren, productionOf } from "./traverse.ts";

export function keepDefinitions(language: Language, program: AnyNode, isWanted: (name: string) => boolean): AnyNode {
  const { grammar } = language;
  const keep = (child: AnyNode): AnyNode | [] =>
    productionOf(grammar, child).sort !== grammar.definition || language.namesOf(child as never).some(isWanted)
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
