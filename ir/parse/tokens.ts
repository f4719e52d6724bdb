/** The words of a file. White space and comments are gone, but for what layout and operators need to know of them. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { defineLanguage } from "../kit/language.ts";
import type { Notation } from "../kit/notation.ts";
import { moduleHeader } from "../shared/module-header.ts";
import { tokenNotation } from "./notation/tokens.ts";
import { constants } from "./support/constants.ts";

const { file, extensions, options } = moduleHeader;

export class Tokens extends defineLanguage(
  "Tokens",
  { entry: "File" },
  {
    File: { Tokens: { file, extensions, options, tokens: z.array(ref("Token")) } },
    Token: {
      Token: {
        /** "reserved" covers keywords and punctuation. A name's text includes its qualifier. */
        kind: z.enum(["var", "con", "varsym", "consym", "reserved", "literal", "label", "pragma", "end"]),
        text: z.string(),
        /** Its column, with tab stops every 8. */
        indent: z.number(),
        startsLine: z.boolean(),
        /** Which neighbours a symbol touches: `f !x` is "prefix", `r.a` is "tight". Absent if it touches neither. */
        spacing: z.enum(["prefix", "suffix", "tight"]).optional(),
        value: ref("Constant").optional(),
      },
    },
    Constant: constants,
  },
) {
  static override notation: Notation<Tokens> = tokenNotation;
}
