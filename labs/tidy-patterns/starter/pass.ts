import { definePass } from "lamina-nanopass";
import { Tidy, TidyLiterals } from "lamina-nanopass/haskell";

function todo(what: string): never {
  throw new Error(`TODO: tidy ${what}`);
}

export default definePass({
  name: "tidy-patterns",
  from: TidyLiterals,
  to: Tidy,
  summary: "Reduce patterns to a few forms.",
  cases: {
    // The patterns inside each node are tidy already.
    PVar: (_pattern) => todo("a variable"),
    PAs: (_pattern) => todo("an as-pattern"),
    PAnnotated: (_pattern) => todo("a pattern with a type"),
    PTuple: (_pattern) => todo("a tuple"),
    PList: (_pattern) => todo("a list"),
    // TODO: these two are valid as they stand, but not always tidy.
    PCon: (pattern, _context) => pattern,
    PBang: (pattern) => pattern,
  },
});
