/** Every constructor in a pattern is a data constructor. */
import { NoUpdates } from "./38-no-updates.ts";
import { removed } from "./kit/grammar.ts";
import { constructorPattern, viewPattern } from "./match/fields.ts";

export class NoSynonyms extends NoUpdates.extend("NoSynonyms", {
  Decl: { Complete: removed },
  Binding: { PatternSynonym: removed },
  Pattern: { PCon: constructorPattern, PView: viewPattern },
}) {}
