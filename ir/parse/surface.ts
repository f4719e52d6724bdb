/** Haskell as it was written. Operators are still in flat chains, since their fixities may come from other modules. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { defineLanguage } from "../kit/language.ts";
import { moduleHeader } from "../shared/module-header.ts";
import { constructorSorts, typeDeclarations, typeSorts } from "../shared/type-syntax.ts";
import { surfaceNotation } from "./notation/surface.ts";
import { namesDefinedBy } from "./support/binders.ts";
import { constants } from "./support/constants.ts";
import {
  binders,
  clauses,
  decls,
  dependencies,
  expr,
  exprs,
  fieldBinds,
  fieldPatterns,
  fixity,
  groups,
  inline,
  name,
  names,
  overlap,
  pattern,
  patterns,
  site,
  type,
  types,
} from "./support/fields.ts";

export const items = z.array(ref("Item"));
const guards = z.array(ref("Guard"));
const alternatives = z.array(ref("Alternative"));

export class Surface extends defineLanguage(
  "Surface",
  { entry: "Module", definition: "Decl" },
  {
    Module: { Module: { ...moduleHeader, exportList: items.optional(), importList: z.array(ref("Import")), decls } },
    Import: {
      Import: {
        module: name,
        qualified: z.boolean(),
        alias: name.optional(),
        hiding: z.boolean(),
        items: items.optional(),
      },
    },
    /** An entry of an import or export list. `T(.., P)` has `all` and one member, and a bare `T` no list of members. */
    Item: {
      Item: {
        namespace: z.enum(["value", "type", "pattern", "module"]),
        name,
        all: z.boolean(),
        members: names.optional(),
      },
    },
    Decl: {
      Equation: { name, clause: ref("Clause") },
      PatternEquation: { pattern, rhs: expr },
      Signature: { names, type },
      KindSignature: { name, kind: type },
      Inline: { name, inline },
      Fixity: { ...fixity, names },
      /** A MINIMAL pragma, multiplied out. */
      Minimal: { choices: z.array(names) },
      /** A two-way synonym with no builder is to be run backwards. */
      Synonym: {
        name,
        parameters: names,
        isRecord: z.boolean(),
        twoWay: z.boolean(),
        pattern,
        builder: clauses.optional(),
      },
      TypeSynonym: typeDeclarations.TypeSynonym,
      Data: {
        name,
        form: z.enum(["data", "newtype"]),
        parameters: binders,
        kind: type.optional(),
        context: types,
        variants: z.array(ref("Variant")),
        deriving: types,
      },
      ClassBlock: { name, parameters: binders, superclasses: types, dependencies, body: decls },
      InstanceBlock: { variables: binders, context: types, head: type, overlap, body: decls },
      StandaloneDeriving: { variables: binders, context: types, head: type, overlap },
      Default: { types },
      Complete: { constructors: names },
      ForeignImport: { name, convention: name, entity: z.string(), type },
      ForeignExport: { convention: name, entity: z.string(), type, value: expr },
    },
    /** A constructor as it was declared. Only one in GADT syntax has a `result`. */
    Variant: {
      Variant: {
        name,
        variables: binders,
        context: types,
        fields: z.array(ref("Field")),
        result: type.optional(),
        infix: z.boolean(),
      },
    },
    /** The declarations of a `let` or `where`. */
    Group: { Block: { decls } },
    Expr: {
      Var: { name },
      /** A data constructor or a pattern synonym. */
      Con: { name },
      /** `negated` is a prefix minus directly before the literal. */
      Literal: { value: ref("Constant"), negated: z.boolean() },
      App: { fn: expr, args: exprs },
      ApplyType: { fn: expr, type },
      /** A function of as many arguments as each clause has patterns; with none, just guards and a `where`. */
      Clauses: { site, clauses },
      /** Each clause has one pattern. */
      Match: { site, scrutinee: expr, clauses },
      LetGroups: { groups, body: expr },
      Annotated: { expr, type },
      List: { items: exprs },
      Range: { from: expr, next: expr.optional(), to: expr.optional() },
      /** `wildcard` is a closing `..`. */
      Construct: { name, fields: fieldBinds, wildcard: z.boolean() },
      Update: { record: expr, fields: fieldBinds },

      /** An operand that is a Negate stands for a minus sign whose reach is not yet known. */
      Chain: { first: expr, rest: z.array(z.object({ operator: expr, operand: expr })) },
      Negate: { expr },
      Parenthesised: { expr },
      LeftSection: { operand: expr, operator: expr },
      RightSection: { operator: expr, operand: expr },
      Tuple: { items: exprs, unboxed: z.boolean() },
      TupleSection: { slots: z.array(z.object({ item: expr.optional() })), unboxed: z.boolean() },
      Lambda: { patterns, body: expr },
      LambdaCase: { clauses },
      If: { condition: expr, yes: expr, no: expr },
      MultiWayIf: { alternatives },
      Do: { statements: z.array(ref("Statement")), last: expr },
      Comprehension: { guards, body: expr },
      GetField: { record: expr, label: name },
      Projection: { labels: names },
      Label: { label: name },
      NestedUpdate: { record: expr, updates: z.array(ref("PathBind")) },
    },
    Statement: {
      Perform: { action: expr },
      BindResult: { pattern, action: expr },
      LetStatement: { groups },
    },
    FieldBind: { FieldBind: { label: name, value: expr }, Pun: { label: name } },
    PathBind: { PathBind: { path: names, value: expr } },
    Clause: { Clause: { patterns, where: groups, alternatives } },
    Alternative: { Alternative: { guards, body: expr } },
    /** The qualifiers of a comprehension have these three forms too. */
    Guard: {
      Test: { condition: expr },
      PatternGuard: { pattern, scrutinee: expr },
      LetGuard: { groups },
    },
    Pattern: {
      PWild: {},
      PVar: { name },
      PAs: { name, pattern },
      PLazy: { pattern },
      PBang: { pattern },
      PAnnotated: { pattern, type },
      PView: { view: expr, pattern },
      PCon: { name, args: patterns },
      PRecord: { name, fields: fieldPatterns, wildcard: z.boolean() },
      PTuple: { items: patterns, unboxed: z.boolean() },
      PList: { items: patterns },
      PLiteral: { value: ref("Constant"), negated: z.boolean() },
      PNPlusK: { name, k: z.string() },
      /** Each operator is a PCon without arguments. `side` is where it stands bare beside an operator being defined. */
      PChain: {
        first: pattern,
        rest: z.array(z.object({ operator: pattern, operand: pattern })),
        side: z.enum(["left", "right"]).optional(),
      },
    },
    FieldPattern: { FieldPattern: { label: name, pattern }, PPun: { label: name } },
    Constant: constants,
    Field: constructorSorts.Field,
    Type: { ...typeSorts.Type, TypeChain: { first: type, rest: z.array(z.object({ operator: type, operand: type })) } },
    TypeBinder: typeSorts.TypeBinder,
  },
) {
  static override notation = surfaceNotation;
  static override namesOf = namesDefinedBy;
}
