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
