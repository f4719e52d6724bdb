/** What the driver gives to the passes of the Haskell compiler. */
import { Imports } from "../../ir/shared/interface.ts";
import { defaultOptions, type Options } from "../../ir/shared/options.ts";
import { defineService } from "../kit/context.ts";

/** The command line's flags, followed by the module's OPTIONS_GHC. */
export const Flags = defineService<Options>("flags", () => defaultOptions);

export { Imports };
