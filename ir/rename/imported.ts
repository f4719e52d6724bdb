/** Every import is explicit and checked, and says exactly which entities it lets in. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import { printView } from "../parse/notation/modules.ts";
import { decls, name, names } from "../parse/support/fields.ts";
import { items } from "../parse/surface.ts";
import { moduleHeader } from "../shared/module-header.ts";
import { Gathered } from "./gathered.ts";

export const importedHeader = { ...moduleHeader, imports: names, views: z.array(ref("View")) };

export class Imported extends Gathered.extend("Imported", {
  Module: { Module: { ...importedHeader, exportList: items.optional(), decls } },
  Import: removed,
  /** It shows the `listed` entities of a module, or if `hiding` all the others. They are listed by `keyOf`. */
  View: { View: { module: name, qualifier: name, qualified: z.boolean(), hiding: z.boolean(), listed: names } },
}) {
  static override notation: Notation<Imported> = { View: printView };
}
