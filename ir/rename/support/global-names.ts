/** The name that a top-level definition goes by. */
import { Foreign, fixedWidthTypes, Natural, unliftedTypes } from "../../shared/known-names.ts";

export interface DefiningModule {
  readonly name: string;
  readonly imports: readonly string[];
}

/** The types whose values later passes build and take apart without looking at a declaration. */
const KNOWN_TYPES = new Set([...fixedWidthTypes.keys(), ...unliftedTypes, Natural, Foreign.Ptr, Foreign.FunPtr]);

/** A user's own Data.Word takes the place of the library's. Its Word8 gets another name, so as not to pass for ours. */
export function globalNameIn(module: DefiningModule, word: string): string {
  const name = `${module.name}.${word}`;
  return KNOWN_TYPES.has(name) && !isBuiltOnInternals(module) ? `${name}~1` : name;
}

function isBuiltOnInternals({ name, imports }: DefiningModule): boolean {
  return [name, ...imports].some((each) => each.startsWith("Lamina."));
}
