/** Types and data declarations. Their productions are the same in every language from renaming to Core. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { defineLanguage } from "../kit/language.ts";
import type { Node } from "../kit/node.ts";

const name = z.string();
const type = ref("Type");
const types = z.array(type);
const binders = z.array(ref("TypeBinder"));

export const typeSorts = {
  /** Functions, lists and tuples are applications of `->`, `[]` and `(,)`. A constraint is a type too. */
  Type: {
    TypeCon: { name },
    TypeVar: { name },
    TypeApp: { fn: type, arg: type },
    TypeString: { value: z.string() },
    TypeWildcard: {},
    Kinded: { type, kind: type },
    Forall: { variables: binders, context: types, body: type },
  },
  TypeBinder: { TypeBinder: { name, kind: type.optional() } },
};

export const constructorSorts = {
  /**
   * The one description of a data constructor. However it was written, it means
   *
   *     forall universals existentials. (equalities, context) => fields -> typeName universals
   */
  Constructor: {
    Constructor: {
      name,
      typeName: name,
      /** Its tag: the position among its siblings, from 0. */
      index: z.number(),
      /** The parameters of the data type, by the same names. */
      universals: z.array(name),
      existentials: binders,
      equalities: z.array(z.object({ variable: name, type })),
      /** A dictionary for each of these is stored, ahead of the fields. */
      context: types,
      /** The datatype context, thinned to the variables in this constructor's fields. Required, never stored. */
      datatypeContext: types,
      fields: z.array(ref("Field")),
      /** Its type as a function, with variables in the order that type applications follow. */
      signature: type,
      infix: z.boolean(),
      /** Declared under StrictData. */
      strictByDefault: z.boolean(),
      /** One entry for each run-time field, dictionaries included. Set by unbox-strict-fields. */
      layout: z.array(z.enum(["lazy", "evaluated"])).optional(),
    },
  },
  Field: {
    Field: {
      type,
      label: name.optional(),
      /** The global function that selects it. */
      selector: name.optional(),
      bang: z.enum(["strict", "lazy"]).optional(),
      pragma: z.enum(["unpack", "nounpack"]).optional(),
      /** Set by unbox-strict-fields. */
      chosen: z.enum(["lazy", "strict", "unpacked"]).optional(),
    },
  },
};

export const typeDeclarations = {
  DataType: {
    name,
    /** A class becomes a "dictionary" type: one constructor, holding superclasses and then methods. */
    form: z.enum(["data", "newtype", "dictionary"]),
    /** Includes the parameters that a kind signature left unnamed. */
    parameters: binders,
    constructors: z.array(ref("Constructor")),
  },
  TypeSynonym: { name, parameters: binders, body: type },
};

/** Not in the pipeline: it names the nodes that helpers share across languages. */
export class Types extends defineLanguage(
  "Types",
  { entry: "Decl" },
  { Decl: typeDeclarations, ...constructorSorts, ...typeSorts },
) {}

export type Type = Node<Types, "Type">;
export type TypeBinder = Node<Types, "TypeBinder">;
export type DataType = Node<Types, "DataType">;
export type TypeSynonym = Node<Types, "TypeSynonym">;
export type Constructor = Node<Types, "Constructor">;
export type Field = Node<Types, "Field">;
