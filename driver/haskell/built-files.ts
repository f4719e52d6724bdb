/** What `npm run build` makes for the Haskell compiler. */
import { join } from "node:path";
import { codeFolder, distFolder } from "../tools/node/files/package-paths.ts";

export const builtFiles = {
  library: join(distFolder, "library"),
  /** Each of these two is one JavaScript expression, which goes into built programs. */
  runtime: join(codeFolder, "runtime.js"),
  launcher: join(codeFolder, "launcher.js"),
  runnerThread: join(codeFolder, "runner-thread.cjs"),
  corpus: join(codeFolder, "corpus.json"),
} as const;
