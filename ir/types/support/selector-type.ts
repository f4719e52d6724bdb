import type { Constructor, Field, Type } from "../../shared/type-syntax.ts";
import { forall, freeTypeVariables, functionType, substituteType, typeCon, typeVar } from "../../shared/types.ts";

/** `T a b -> field`. There is none if the field's type has a variable that the record's type does not show. */
export function selectorType(owner: Constructor, field: Field): Type | undefined {
  const indices = new Map(owner.equalities.map(({ variable, type }) => [variable, type]));
  const record = substituteType(typeCon(owner.typeName, ...owner.universals.map(typeVar)), indices);
  const value = indices.size === 0 ? field.type : substituteType(field.type, indices);
  const shown = freeTypeVariables(record);
  if (freeTypeVariables(value).some((variable) => !shown.includes(variable))) return undefined;
  return forall(shown, [], functionType([record], value));
}
