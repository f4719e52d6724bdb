/** Signatures and pragmas are part of the bindings that they describe. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import {
  binders,
  bindings,
  dependencies,
  expr,
  fixity,
  inline,
  name,
  names,
  overlap,
  pattern,
  type,
  types,
} from "../parse/support/fields.ts";
import { Exported } from "./exported.ts";
import { bindingNotation } from "./notation/bindings.ts";

export const patternSynonym = {
  name,
  parameters: names,
  /** For a record synonym, one for each parameter. */
  fields: z.array(z.object({ label: name, selector: name })),
  signature: type.optional(),
  pattern,
  /** It does not count towards the order of groups. */
  builder: expr.optional(),
};

export class Attached extends Exported.extend("Attached", {
  Decl: {
    Function: removed,
    PatternEquation: removed,
    Synonym: removed,
    Signature: removed,
    KindSignature: removed,
    Inline: removed,
    Minimal: removed,
    ClassBlock: removed,
    InstanceBlock: removed,
    /** After sort-bindings these are in dependency order, not counting uses of names that have signatures. */
    Values: { group: ref("Group") },
    Class: {
      name,
      parameters: binders,
      superclasses: types,
      dependencies,
      /** A method's type leaves out the class's own variables and constraint. */
      methods: z.array(z.object({ name, type })),
      /** Each is a Bind under its method's name. */
      defaults: bindings,
      /** A MINIMAL pragma: an instance must define all the methods of one of these lists. */
      minimal: z.array(names).optional(),
    },
    Instance: {
      variables: binders,
      context: types,
      head: type,
      /** Each is a Bind under its method's name. */
      methods: bindings,
      /** From a deriving clause, the context is one constraint for each field, yet to be simplified. */
      origin: z.enum(["written", "deriving-clause", "standalone-deriving"]),
      /** Newtype deriving: the methods are those of this constraint's dictionary. */
      via: type.optional(),
      overlap,
    },
  },
  Group: {
    Block: removed,
    Group: { recursive: z.boolean(), bindings, fixities: z.array(z.object({ name, ...fixity })) },
  },
  Binding: {
    /** A function's right-hand side is Clauses whose site is "function". */
    Bind: { name, signature: type.optional(), inline: inline.optional(), rhs: expr },
    BindPattern: { pattern, signatures: z.array(z.object({ name, type })), rhs: expr },
    PatternSynonym: { ...patternSynonym, twoWay: z.boolean() },
  },
}) {
  static override notation: Notation<Attached> = bindingNotation;
}
