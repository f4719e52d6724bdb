/** The global names of the library's functions and methods, by the module that defines them. */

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
