/** The global names that deriving mentions. Functions and methods go by the module that defines them. */
import { Base, Derivable, Numbers } from "../../shared/known-names.ts";

const inModule =
  (module: string) =>
  (word: string): string =>
    `${module}.${word}`;

export const base = inModule("Lamina.Base");
export const num = inModule("Lamina.Num");
export const monoid = inModule("Lamina.Monoid");
export const show = inModule("Lamina.Show");
export const read = inModule("Lamina.Read");
export const ix = inModule("Data.Ix");
export const foldable = inModule("Data.Foldable");
export const traversable = inModule("Data.Traversable");
export const enumSupport = inModule("Lamina.DerivingEnum");
export const readSupport = inModule("Lamina.DerivingRead");

/** The classes that can be derived for a type with all its arguments, and for one without its last. */
export const VALUE_CLASSES: readonly string[] = [
  Base.Eq,
  Base.Ord,
  Numbers.Enum,
  Numbers.Bounded,
  Derivable.Ix,
  Derivable.Show,
  Derivable.Read,
];

export const CONTAINER_CLASSES: readonly string[] = [Base.Functor, Derivable.Foldable, Derivable.Traversable];
