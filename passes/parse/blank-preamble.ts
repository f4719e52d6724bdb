/** What an editor or a shell reads at the top of a file is no part of the program. Its line stays, empty. */
import { Source } from "../../ir/parse/source.ts";
import { definePass } from "../kit/pass.ts";

export const blankPreamble = definePass({
  name: "blank-preamble",
  from: Source,
  to: Source,
  summary: "Blanks a byte-order mark and a `#!` line.",
  rule: "#!/usr/bin/env runghc   ⇒   an empty line",
  cases: {
    Source: (source) => ({ ...source, text: source.text.replace(/^\uFEFF/, "").replace(/^#!.*/, "") }),
  },
});
