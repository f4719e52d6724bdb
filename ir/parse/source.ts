/** The text of one file. */
import * as z from "zod";
import { defineLanguage } from "../kit/language.ts";
import type { Notation } from "../kit/notation.ts";

export class Source extends defineLanguage(
  "Source",
  { entry: "File" },
  { File: { Source: { file: z.string(), text: z.string() } } },
) {
  static override notation: Notation<Source> = { Source: ({ text }) => text };
}
