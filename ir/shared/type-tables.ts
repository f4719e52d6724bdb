import type { AnyNode } from "../kit/node.ts";
import type { TableKey } from "./interface.ts";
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

export const declaredTypes: TableKey<DataType | TypeSynonym> = { name: "types" };

/** From a constructor to the name of its type. */
export const constructorOwners: TableKey<string> = { name: "constructors" };
