/**
 * Classes have become dictionaries, passed as ordinary arguments. Types remain only where a later pass asks for
 * one, with synonyms expanded. All top-level bindings see each other, in any order.
 */
import * as z from "zod";
import { Desugared, site } from "./20-desugared.ts";
import { bindingTraits } from "./haskell/binding-traits.ts";
import { ref } from "./kit/fields.ts";
import { removed } from "./kit/grammar.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const exprs = z.array(expr);
const pattern = ref("Pattern");
const type = ref("Type");
const clauses = z.array(ref("Clause"));
const fields = z.array(ref("FieldBind"));

/** `convert` is fromInteger, fromRational or fromString at `type`. `negate` is there after a prefix minus. */
const overloaded = { value: ref("Constant"), type, convert: expr, negate: expr.optional() };

/** A match binds `dictionaries`. A pattern synonym's matcher is first given the `required` ones. */
const evidence = { required: exprs, dictionaries: names };

export class Elaborated extends Desugared.extend("Elaborated", {
  Decl: { Class: removed, Instance: removed, Default: removed },
  Binding: {
    Bind: { name, ...bindingTraits, rhs: expr },
    /** A binding of unlifted type is a BindPattern with a bang. */
    BindPattern: { pattern, type, rhs: expr },
    /** The builder is now an ordinary binding, `$bP`, which takes the required and then the provided dictionaries. */
    PatternSynonym: {
      name,
      parameters: names,
      fields: z.array(z.object({ label: name, selector: name })),
      required: names,
      provided: exprs,
      pattern,
    },
  },
  Expr: {
    ApplyType: removed,
    Annotated: removed,
    /** Always a data constructor. It takes the dictionaries of its context, then its fields. */
    Con: { name },
    /** A character, string or unboxed constant. */
    Literal: { value: ref("Constant") },
    Overloaded: overloaded,
    Lambda: { params: names, body: expr },
    /** `types` has the type of each argument. */
    Clauses: { site, types: z.array(type), clauses },
    Match: { site, scrutinee: expr, type, clauses },
    /** `method` is enumFrom or one of its kin at the element `type`. */
    Range: { from: expr, next: expr.optional(), to: expr.optional(), type, method: expr },
    /** A use of fromIntegral, realToFrac, toInteger or toRational, with its function type at this use. */
    Conversion: { name, type, expr },
    /** An argument of unlifted type, which is evaluated before the call. */
    Unlifted: { expr },
    Construct: { name, dictionaries: exprs, fields },
    /**
     * `constructors` have all the updated fields. Data constructors keep their stored dictionaries; a pattern
     * synonym is matched with `required` and rebuilt with `dictionaries`.
     */
    Update: { record: expr, fields, constructors: names, required: exprs, dictionaries: exprs },
  },
  Guard: { PatternGuard: { pattern, scrutinee: expr, type } },
  Pattern: {
    PAnnotated: { pattern, type },
    /** `type` is that of the view's result. */
    PView: { view: expr, pattern, type },
    PCon: { name, ...evidence, args: z.array(pattern) },
    PRecord: { name, ...evidence, fields: z.array(ref("FieldPattern")) },
    PLiteral: { value: ref("Constant") },
    POverloaded: { ...overloaded, equals: expr },
    PNPlusK: { name, k: z.string(), type, convert: expr, atLeast: expr, minus: expr },
  },
}) {}
