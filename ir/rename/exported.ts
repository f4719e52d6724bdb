/** The export list has become the entities that it stands for. Importers read them off this language. */

import { removed } from "../kit/grammar.ts";
import { decls } from "../parse/support/fields.ts";
import { Catalogued, entities } from "./catalogued.ts";
import { importedHeader } from "./imported.ts";

export class Exported extends Catalogued.extend("Exported", {
  Module: { Module: { ...importedHeader, exports: entities, definitions: entities, decls } },
  Item: removed,
}) {}
