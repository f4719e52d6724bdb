import { defineWholePass } from "lamina-nanopass";
import { Elaborated } from "lamina-nanopass/haskell";

import { type Analysis, checkMatches, type Row, type Siblings } from "./given.ts";

/** There is at least one row, and all have the same number of patterns. */
function analyse(_rows: readonly Row[], _siblingsOf: Siblings): Analysis {
  throw new Error("TODO: find what is missing and what is redundant");
}

export default defineWholePass({
  name: "check-coverage",
  from: Elaborated,
  to: Elaborated,
  summary: "Warn of missing and redundant clauses.",
  run: (module, context) => {
    checkMatches(context, analyse);
    return module;
  },
});
