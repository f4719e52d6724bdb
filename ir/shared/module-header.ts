import * as z from "zod";

/** The fields that a module has from the parser to the last language. */
export const moduleHeader = {
  name: z.string(),
  file: z.string(),
  /** Every extension that is on, other than those on by default, and `NoX` for each default that is off. */
  extensions: z.array(z.string()),
  /** The words of its OPTIONS_GHC pragmas. */
  options: z.array(z.string()),
};

/** The fields that find-entry gives a module. */
export const placeInProgram = {
  /** The action that the program runs. Nothing imports a module that has one. */
  entry: z.string().optional(),
  /** Another module of the program imports this one. */
  imported: z.boolean().optional(),
};

/** A dump or a pass from release 0.1.0 has neither field, and means Haskell's rule. */
export function entryOf(module: { name: string; entry?: string; imported?: boolean }): string | undefined {
  return module.entry ?? (module.name === "Main" && !module.imported ? "Main.main" : undefined);
}
