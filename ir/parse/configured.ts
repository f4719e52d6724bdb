/** The text of one file, with the extensions and options that it is to be read under. */
import * as z from "zod";
import type { Notation } from "../kit/notation.ts";
import { moduleHeader } from "../shared/module-header.ts";
import { Source } from "./source.ts";

const { file, extensions, options } = moduleHeader;

export class Configured extends Source.extend("Configured", {
  File: { Source: { file, extensions, options, text: z.string() } },
}) {
  static override notation: Notation<Configured> = {
    Source: ({ extensions, options, text }) =>
      `-- flags: ${[...extensions.map((extension) => `-X${extension}`), ...options].join(" ") || "none"}\n${text}`,
  };
}
