/** The name that a top-level definition goes by. */
import { Derivable, Foreign, fixedWidthTypes, Natural, Records, unliftedTypes } from "../../shared/known-names.ts";

export interface DefiningModule {
  readonly name: string;
  readonly imports: readonly string[];
}

/** The types and classes whose values later passes build and take apart without looking at a declaration. */
const KNOWN_TYPES = new Set([
  ...fixedWidthTypes.keys(),
  ...unliftedTypes,
  ...[Natural, Foreign.Ptr, Foreign.FunPtr, Derivable.Ix, Records.HasField],
]);

/** A user's own Data.Word takes the place of the library's. Its Word8 gets another name, so as not to pass for ours. */
export function globalNameIn(module: DefiningModule, word: string): string {
  const name = `${module.name}.${word}`;
  return KNOWN_TYPES.has(name) && !isBuiltOnInternals(module) ? `${name}~1` : name;
}

/** Each module of the library that defines a known type imports an internal one. */
function isBuiltOnInternals({ name, imports }: DefiningModule): boolean {
  return [name, ...imports].some((each) => each.startsWith("Lamina."));
}
