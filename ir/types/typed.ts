/**
 * The program is well typed. Each constraint that it assumes has a name, and each that it needs has a proof.
 * Apart from signatures, types remain only where a later pass asks for one, with synonyms expanded.
 */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import { bindingTraits } from "../shared/binding-traits.ts";
import { site } from "../sugar/desugared.ts";
import { typedNotation } from "./notation/typed.ts";
import { WithFixedVariables } from "./with-fixed-variables.ts";

const name = z.string();
const names = z.array(name);
const expr = ref("Expr");
const exprs = z.array(expr);
const pattern = ref("Pattern");
const type = ref("Type");
const types = z.array(type);
const binders = z.array(ref("TypeBinder"));
const clauses = z.array(ref("Clause"));
const fields = z.array(ref("FieldBind"));
const labels = z.array(z.object({ label: name, selector: name }));

/** `convert` is fromInteger, fromRational or fromString at `type`. `negate` is there after a prefix minus. */
const overloaded = { value: ref("Constant"), type, convert: expr, negate: expr.optional() };

/** A match binds `dictionaries`. A pattern synonym's matcher is first given the `required` ones. */
const evidence = { required: exprs, dictionaries: names };

/** What a pattern synonym keeps after types are gone. Its builder is now an ordinary binding, `$bP`. */
export const matcher = { name, parameters: names, fields: labels, required: names, provided: exprs, pattern };

/** What an instance keeps after types are gone. `dictionaries` name its context, in each of the expressions. */
export const instance = {
  name,
  variables: binders,
  context: types,
  head: type,
  overlap: z.enum(["overlapping", "overlappable", "overlaps", "incoherent"]).optional(),
  dictionaries: names,
  superclasses: exprs,
  methods: z.array(ref("Binding")),
};

const proofs = {
  /** The constraint was assumed. */
  ByAssumption: { name },
  ByInstance: { name, premises: exprs },
  BySuperclass: { className: name, index: z.number(), subclass: expr },
  /** The constraint is needed again in its own proof, where it goes by `name`. */
  ByRecursion: { name, proof: expr },
  /** HasField, for a declared field. */
  BySelector: { name },
  /** KnownSymbol, or Typeable for a type constructor. */
  ByName: { className: name, text: z.string() },
  /** Typeable, for one type applied to another. */
  ByParts: { fn: expr, arg: expr },
  /** `a ~ b`, when the two are the same type. */
  ByReflexivity: {},
};

export class Typed extends WithFixedVariables.extend("Typed", {
  Decl: { Default: removed, Instance: { ...instance, via: expr.optional() } },
  UpdateTarget: removed,
  Binding: {
    /** The variables of an `inferred` type take no type arguments. */
    Bind: { name, signature: type.optional(), inferred: z.boolean().optional(), ...bindingTraits, rhs: expr },
    BindPattern: { pattern, type, signatures: z.array(z.object({ name, type })), rhs: expr },
    /** The builder takes the required and then the provided dictionaries. */
    PatternSynonym: { ...matcher, signature: ref("SynonymType"), bidirectional: z.boolean() },
  },
  SynonymType: {
    SynonymType: {
      universals: names,
      required: types,
      existentials: names,
      provided: types,
      fields: types,
      result: type,
    },
  },
  Expr: {
    ...proofs,
    Assume: { givens: z.array(z.object({ name, constraint: type })), body: expr },
    /** An overloaded value, with a proof of each constraint in its context. */
    Instantiate: { expr, proofs: exprs },
    ApplyType: removed,
    SharedField: removed,
    Annotated: removed,
    /** Always a data constructor. It takes the dictionaries of its context, then its fields. */
    Con: { name },
    /** A character, string or unboxed constant. */
    Literal: { value: ref("Constant") },
    Overloaded: overloaded,
    Lambda: { params: names, body: expr },
    /** `types` has the type of each argument. */
    Clauses: { site, types, clauses },
    Match: { site, scrutinee: expr, type, clauses },
    /** `method` is enumFrom or one of its kin at the element `type`. `ofLiterals` says that no sign or annotation was written. */
    Range: { from: expr, next: expr.optional(), to: expr.optional(), type, method: expr, ofLiterals: z.boolean() },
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
}) {
  static override notation = typedNotation;
}
