/** Every constructor in a pattern is a data constructor. */

import { removed } from "../kit/grammar.ts";
import { NoUpdates } from "./no-updates.ts";
import { constructorPattern, viewPattern } from "./support/fields.ts";

export class NoSynonyms extends NoUpdates.extend("NoSynonyms", {
  Decl: { Complete: removed },
  Binding: { PatternSynonym: removed },
  Pattern: { PCon: constructorPattern, PView: viewPattern },
}) {}
