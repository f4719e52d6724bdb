/** Seeing a type as it is at run time, where synonyms and newtypes are not there. */

import { required } from "../kit/required.ts";
import type { Declarations } from "./declarations.ts";
import type { Type } from "./type-syntax.ts";
import { isUnliftedTypeName, splitTypeApp, substituteType } from "./types.ts";

/** A newtype can unfold for ever, as in `newtype Loop = Loop Loop`. No honest one is nested this deep. */
const DEEPEST_NEWTYPE = 100;

/** The type without the synonyms and quantifiers at its head. */
export function plainType(declarations: Declarations, type: Type): Type {
  const expanded = declarations.expandSynonyms(type);
  return expanded.tag === "Forall" && expanded.context.length === 0 ? plainType(declarations, expanded.body) : expanded;
}

/** Peels off newtypes, except for the one named `keeping`. One that never ends is still a newtype afterwards. */
export function throughNewtypes(declarations: Declarations, type: Type, keeping?: string): Type {
  let current = plainType(declarations, type);
  for (let depth = 0; depth < DEEPEST_NEWTYPE; depth++) {
    const { name, args } = splitTypeApp(current);
    const declared = name === undefined || name === keeping ? undefined : declarations.dataType(name);
    const inside = declared?.form === "newtype" ? declared.constructors[0]?.fields[0]?.type : undefined;
    if (!declared || !inside) break;
    const replacements = new Map(
      declared.parameters.map((binder, i) => [binder.name, required(args[i], `every argument of ${name}`)]),
    );
    current = plainType(declarations, substituteType(inside, replacements));
  }
  return current;
}

export function isUnlifted(declarations: Declarations, type: Type): boolean {
  const { name } = splitTypeApp(plainType(declarations, type));
  return isUnliftedTypeName(name);
}
