/** What the driver gives to the passes of the Haskell compiler. */
import type { Interfaces } from "../../ir/shared/interface.ts";
import { defaultOptions, type Options } from "../../ir/shared/options.ts";
import { defineService } from "../kit/context.ts";

/** The command line's flags, followed by the module's OPTIONS_GHC. */
export const Flags = defineService<Options>("flags", () => defaultOptions);

/** Without a driver, a module stands alone. */
export const Imports = defineService<Interfaces>("imports", () => ({
  load: (module) => ({ code: "missing-module", message: `There is no module ${module}.` }),
  find: () => undefined,
  findIn: () => undefined,
  keysIn: () => [],
  findAll: () => [],
  libraryModules: [],
}));
