/** The module lists what it defines at the top level. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import { printEntity } from "../parse/notation/modules.ts";
import { decls, name } from "../parse/support/fields.ts";
import { items } from "../parse/surface.ts";
import { importedHeader } from "./imported.ts";
import { NoWildcards } from "./no-wildcards.ts";

export const entities = z.array(ref("Entity"));

export class Catalogued extends NoWildcards.extend("Catalogued", {
  Module: { Module: { ...importedHeader, exportList: items.optional(), definitions: entities, decls } },
  /** Anything that a top-level name can stand for. */
  Entity: {
    Entity: {
      /** What people call it, without a qualifier. */
      word: name,
      /** Its global name. */
      name,
      kind: z.enum(["value", "field", "method", "constructor", "pattern", "type", "class"]),
      /** The `T` whose `T(..)` includes it. */
      parent: name.optional(),
      /** For a field: the data type or pattern synonym that has it. */
      owner: name.optional(),
      /** For a constructor or pattern synonym with record syntax. */
      fields: z.array(z.object({ label: name, selector: name })).optional(),
    },
  },
}) {
  static override notation: Notation<Catalogued> = { Entity: printEntity };
}
