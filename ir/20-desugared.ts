/** The small Haskell that type inference sees. */
import * as z from "zod";
import { moduleHeader } from "./haskell/module-header.ts";
import { constructorSorts, typeDeclarations, typeSorts } from "./haskell/type-syntax.ts";
import { ref } from "./kit/fields.ts";
import { defineLanguage } from "./kit/language.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const pattern = ref("Pattern");
const patterns = z.array(pattern);
const type = ref("Type");
const types = z.array(type);
const binders = z.array(ref("TypeBinder"));
const groups = z.array(ref("Group"));
const clauses = z.array(ref("Clause"));
const fieldBinds = z.array(ref("FieldBind"));

/** What a match was in the source, for messages. Only the first five can fail or draw a coverage warning. */
export const site = z.object({
  kind: z.enum([
    "function",
    "case",
    "lambda",
    "pattern-binding",
    "multi-way-if",
    "if",
    "do",
    "comprehension",
    "generated",
  ]),
  /** The function's name as written. */
  name: name.optional(),
});

export class Desugared extends defineLanguage(
  "Desugared",
  { entry: "Module", definition: "Decl" },
  {
    Module: { Module: { ...moduleHeader, imports: names, decls: z.array(ref("Decl")) } },
    Decl: {
      ...typeDeclarations,
      /** In dependency order, not counting uses of names that have signatures. */
      Values: { group: ref("Group") },
      Class: {
        name,
        parameters: binders,
        superclasses: types,
        dependencies: z.array(z.object({ from: names, to: names })),
        /** A method's type leaves out the class's own variables and constraint. */
        methods: z.array(z.object({ name, type })),
        /** Each is a Bind under its method's name. */
        defaults: z.array(ref("Binding")),
        /** A MINIMAL pragma: an instance must define all the methods of one of these lists. */
        minimal: z.array(names).optional(),
      },
      Instance: {
        variables: binders,
        context: types,
        head: type,
        /** Each is a Bind under its method's name. */
        methods: z.array(ref("Binding")),
        /** From a deriving clause, the context is one constraint for each field, yet to be simplified. */
        origin: z.enum(["written", "deriving-clause", "standalone-deriving"]),
        /** Newtype deriving: the methods are those of this constraint's dictionary. */
        via: type.optional(),
        overlap: z.enum(["overlapping", "overlappable", "overlaps", "incoherent"]).optional(),
      },
      Default: { types },
      Complete: { constructors: names },
      ForeignImport: { name, convention: name, entity: z.string(), type },
      ForeignExport: { convention: name, entity: z.string(), type, value: expr },
    },
    /** The groups of one `let` or `where` all see each other. Their order is the order of inference. */
    Group: { Group: { recursive: z.boolean(), bindings: z.array(ref("Binding")) } },
    Binding: {
      /** A function's right-hand side is Clauses whose site is "function". */
      Bind: { name, signature: type.optional(), inline: z.enum(["always", "never"]).optional(), rhs: expr },
      BindPattern: { pattern, signatures: z.array(z.object({ name, type })), rhs: expr },
      PatternSynonym: {
        name,
        parameters: names,
        /** For a record synonym, one for each parameter. */
        fields: z.array(z.object({ label: name, selector: name })),
        signature: type.optional(),
        pattern,
        /** Written out even where the source left it implicit. It does not count towards the order of groups. */
        builder: expr.optional(),
      },
    },
    Expr: {
      Var: { name },
      /** A data constructor or a pattern synonym. */
      Con: { name },
      /** `negated` is a prefix minus directly before the literal. */
      Literal: { value: ref("Constant"), negated: z.boolean() },
      App: { fn: expr, args: z.array(expr) },
      ApplyType: { fn: expr, type },
      /** A function of as many arguments as each clause has patterns; with none, just guards and a `where`. */
      Clauses: { site, clauses },
      /** Each clause has one pattern. */
      Match: { site, scrutinee: expr, clauses },
      LetGroups: { groups, body: expr },
      Annotated: { expr, type },
      List: { items: z.array(expr) },
      Range: { from: expr, next: expr.optional(), to: expr.optional() },
      Construct: { name, fields: fieldBinds },
      /** `owners` are the data types and pattern synonyms in scope that have a field of the first label. */
      Update: { record: expr, fields: fieldBinds, owners: names },
    },
    FieldBind: { FieldBind: { label: name, value: expr } },
    Clause: { Clause: { patterns, where: groups, alternatives: z.array(ref("Alternative")) } },
    Alternative: { Alternative: { guards: z.array(ref("Guard")), body: expr } },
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
      /** `binds` are the type variables that the signature brings into scope. */
      PAnnotated: { pattern, type, binds: names },
      PView: { view: expr, pattern },
      PCon: { name, args: patterns },
      PRecord: { name, fields: z.array(ref("FieldPattern")) },
      PTuple: { items: patterns, unboxed: z.boolean() },
      PList: { items: patterns },
      PLiteral: { value: ref("Constant"), negated: z.boolean() },
      PNPlusK: { name, k: z.string() },
    },
    FieldPattern: { FieldPattern: { label: name, pattern } },
    /** Numbers are decimal strings, signed only under NegativeLiterals and MagicHash. */
    Constant: {
      Whole: { value: z.string() },
      /** significand × radix ^ exponent, never multiplied out. The radix is 10 or 2. */
      Fraction: { significand: z.string(), radix: z.number(), exponent: z.string() },
      Character: { code: z.number() },
      Text: { value: z.string() },
      /** A "char" is its code point; a "double" or "float" is in JavaScript's syntax. */
      Unboxed: { kind: z.enum(["int", "word", "char", "double", "float"]), value: z.string() },
    },
    ...constructorSorts,
    ...typeSorts,
  },
) {}
