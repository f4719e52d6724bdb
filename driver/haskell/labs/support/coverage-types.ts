/** A few small types for testing a coverage checker. Each has so few values that a test can try them all. */
import { builtInType } from "../../../../ir/shared/built-in-types.ts";
import { Prim } from "../../../../ir/shared/known-names.ts";
import { LIST, tupleName } from "../../../../ir/shared/names.ts";
import type { Constructor, DataType, Field, Type } from "../../../../ir/shared/type-syntax.ts";
import { splitTypeApp, substituteType, typeCon, typeVar } from "../../../../ir/shared/types.ts";

type Sketch = Pick<Constructor, "name"> & Partial<Pick<Constructor, "fields" | "equalities">>;

const a = typeVar("a");
const lazy = (type: Type): Field => ({ tag: "Field", type });
const strict = (type: Type): Field => ({ tag: "Field", type, bang: "strict" });
const nullary = (...names: string[]): Sketch[] => names.map((name) => ({ name }));

function declare(name: string, universals: string[], sketches: Sketch[], form: DataType["form"] = "data"): DataType {
  const common = { typeName: name, universals, existentials: [], context: [], datatypeContext: [] };
  const constructors = sketches.map(
    (sketch, index): Constructor => ({
      ...{ tag: "Constructor", index, infix: false, strictByDefault: false, signature: { tag: "TypeWildcard" } },
      ...{ ...common, fields: [], equalities: [], ...sketch },
    }),
  );
  return {
    tag: "DataType",
    name,
    form,
    parameters: universals.map((each) => ({ tag: "TypeBinder", name: each })),
    constructors,
  };
}

export const INT = typeCon(Prim.Int);
export const BOOL = typeCon(Prim.Bool);
const COLOUR = typeCon("M.Colour");
const NEVER = typeCon("M.Never");

export const dataTypes: readonly DataType[] = [
  declare(Prim.Bool, [], nullary(Prim.False, Prim.True)),
  declare("M.Colour", [], nullary("M.Red", "M.Green", "M.Blue")),
  declare("M.Never", [], []),
  declare("M.Option", ["a"], [{ name: "M.None" }, { name: "M.Some", fields: [lazy(a)] }]),
  declare("M.Strictly", ["a"], [{ name: "M.Absent" }, { name: "M.Present", fields: [strict(a)] }]),
  declare("M.Wrapped", ["a"], [{ name: "M.Wrapped", fields: [lazy(a)] }], "newtype"),
  declare(
    "M.Tag",
    ["a"],
    [
      { name: "M.IsInt", equalities: [{ variable: "a", type: INT }] },
      { name: "M.IsBool", equalities: [{ variable: "a", type: BOOL }] },
    ],
  ),
];

/** The types of the arguments. `Tag i` is a GADT, and all the columns of a match share its index. */
export const columnTypes: readonly Type[] = [
  ...[BOOL, COLOUR, INT, typeCon(LIST, BOOL), typeCon(tupleName(2), BOOL, COLOUR), typeCon("M.Tag", typeVar("i"))],
  ...[INT, NEVER, typeCon("M.Tag", typeVar("i"))].map((type) => typeCon("M.Option", type)),
  ...[BOOL, NEVER, typeCon("M.Wrapped", NEVER)].map((type) => typeCon("M.Strictly", type)),
  ...[COLOUR, NEVER].map((type) => typeCon("M.Wrapped", type)),
];

/** What the index `i` may stand for. */
export const indexTypes: readonly Type[] = [INT, BOOL, COLOUR];

/** The constructors of a type, with the types of their fields at that type. Int has none. */
export function constructorsAt(type: Type): { declared: Constructor; isNewtype: boolean; fieldTypes: Type[] }[] {
  const { name = "", args } = splitTypeApp(type);
  const dataType = builtInType(name) ?? dataTypes.find((each) => each.name === name);
  return (dataType?.constructors ?? []).map((declared) => {
    const given = new Map(declared.universals.map((variable, i) => [variable, args[i] ?? type]));
    const fieldTypes = declared.fields.map((field) => substituteType(field.type, given));
    return { declared, isNewtype: dataType?.form === "newtype", fieldTypes };
  });
}
