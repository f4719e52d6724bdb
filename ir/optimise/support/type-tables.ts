/** An interface's types are read off Core, where representations have been chosen. */
import { defineTable } from "../../shared/interface.ts";
import type { DataType, TypeSynonym } from "../../shared/type-syntax.ts";
import { constructorOwners, declaredTypes } from "../../shared/type-tables.ts";
import { Core } from "../core.ts";

export const typeDeclarationTable = defineTable(declaredTypes.name, Core, (module) =>
  module.decls
    .filter((decl) => decl.tag === "DataType" || decl.tag === "TypeSynonym")
    .map((decl): [string, DataType | TypeSynonym] => [decl.name, decl]),
);

export const constructorOwnerTable = defineTable(constructorOwners.name, Core, (module) =>
  module.decls
    .flatMap((decl) => (decl.tag === "DataType" ? decl.constructors : []))
    .map((each) => [each.name, each.typeName] as const),
);
