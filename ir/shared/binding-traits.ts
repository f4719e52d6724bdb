import * as z from "zod";

/** What the optimiser is told about a binding, beyond its right-hand side. */
export const bindingTraits = {
  /** From INLINE and NOINLINE. A "compulsory" unfolding is used at every saturated call, whatever its size. */
  inline: z.enum(["always", "never", "compulsory"]).optional(),
  /**
   * A "dictionary" is an instance: a dictionary constructor applied to globals, under a Lambda if the instance has a
   * context, whose dictionaries each of those globals is then applied to. A "selector" picks a method or superclass
   * out of a dictionary.
   */
  role: z.enum(["dictionary", "selector"]).optional(),
  /** How many of its leading arguments are dictionaries. */
  dictionaries: z.number().optional(),
};
