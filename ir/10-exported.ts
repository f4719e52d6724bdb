/** The export list has become the entities that it stands for. Importers read them off this language. */
import { importedHeader } from "./06-imported.ts";
import { Catalogued, entities } from "./09-catalogued.ts";
import { removed } from "./kit/grammar.ts";
import { decls } from "./surface/fields.ts";

export class Exported extends Catalogued.extend("Exported", {
  Module: { Module: { ...importedHeader, exports: entities, definitions: entities, decls } },
  Item: removed,
}) {}
