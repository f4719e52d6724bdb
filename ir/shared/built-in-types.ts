/** Lists and tuples have syntax of their own, so no module can declare them. */
import { CONS, LIST, NIL, tupleShape } from "./names.ts";
import type { Constructor, DataType, Type } from "./type-syntax.ts";
import { forall, functionType, typeCon, typeVar } from "./types.ts";

function declare(typeName: string, universals: string[], fieldsByName: [string, Type[]][]): DataType {
  const result = typeCon(typeName, ...universals.map(typeVar));
  const constructors = fieldsByName.map(
    ([name, types], index): Constructor => ({
      tag: "Constructor",
      name,
      typeName,
      index,
      universals,
      existentials: [],
      equalities: [],
      context: [],
      datatypeContext: [],
      fields: types.map((type) => ({ tag: "Field", type, chosen: "lazy" })),
      signature: forall(universals, [], functionType(types, result)),
      infix: name === CONS,
      strictByDefault: false,
      layout: types.map(() => "lazy"),
    }),
  );
  const parameters = universals.map((name) => ({ tag: "TypeBinder", name }) as const);
  return { tag: "DataType", name: typeName, form: "data", parameters, constructors };
}

const element = typeVar("a");
const list = declare(
  LIST,
  ["a"],
  [
    [NIL, []],
    [CONS, [element, typeCon(LIST, element)]],
  ],
);
const declared = new Map([
  [LIST, list],
  [CONS, list],
]);

/** The built-in type that has this name, or a constructor of this name. */
export function builtInType(name: string): DataType | undefined {
  const tuple = declared.has(name) ? undefined : tupleShape(name);
  if (tuple) {
    const variables = Array.from({ length: tuple.size }, (_, i) => `t${i + 1}`);
    declared.set(name, declare(name, variables, [[name, variables.map(typeVar)]]));
  }
  return declared.get(name);
}
