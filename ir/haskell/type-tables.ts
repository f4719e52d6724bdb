/** The part of an interface that describes types. It is read off Core, where representations have been chosen. */
import { Core } from "../66-core.ts";
import type { AnyNode } from "../kit/node.ts";
import { defineTable } from "./interface.ts";
import type { Constructor, DataType, Field, TypeSynonym } from "./type-syntax.ts";

export function isDataType(decl: AnyNode): decl is DataType {
  return decl.tag === "DataType";
}

export function isTypeSynonym(decl: AnyNode): decl is TypeSynonym {
  return decl.tag === "TypeSynonym";
}

export function isStrictField(owner: Constructor, field: Field): boolean {
  return field.bang === "strict" || (owner.strictByDefault && field.bang !== "lazy");
}

export const typeDeclarationTable = defineTable("types", Core, (module) =>
  module.decls
    .filter((decl) => decl.tag === "DataType" || decl.tag === "TypeSynonym")
    .map((decl): [string, DataType | TypeSynonym] => [decl.name, decl]),
);

/** From a constructor to the name of its type. */
export const constructorOwners = defineTable("constructors", Core, (module) =>
  module.decls
    .flatMap((decl) => (decl.tag === "DataType" ? decl.constructors : []))
    .map((each) => [each.name, each.typeName] as const),
);
