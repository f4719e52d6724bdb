/** The one place where the tools are told of Haskell. */
import { haskell } from "../haskell/compiler.ts";
import type { BuiltIn } from "../tools/node/project.ts";

export const builtIn: BuiltIn = {
  compiler: haskell,
  specifier: "lamina-nanopass/haskell",
  load: () => import("../api/haskell.ts"),
};
