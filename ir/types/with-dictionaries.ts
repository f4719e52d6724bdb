/** Proofs have become dictionaries, passed as ordinary arguments. Signatures and kinds are gone. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import { removed } from "../kit/grammar.ts";
import { bindingTraits } from "../shared/binding-traits.ts";
import { instance, matcher, Typed } from "./typed.ts";

export class WithDictionaries extends Typed.extend("WithDictionaries", {
  /** An instance has all the methods of its class, in the class's order. */
  Decl: { KindOf: removed, Instance: instance },
  SynonymType: removed,
  Binding: {
    Bind: { name: z.string(), ...bindingTraits, rhs: ref("Expr") },
    /** A binding of unlifted type is a BindPattern with a bang. */
    BindPattern: { pattern: ref("Pattern"), type: ref("Type"), rhs: ref("Expr") },
    PatternSynonym: matcher,
  },
  Expr: {
    Assume: removed,
    Instantiate: removed,
    ByAssumption: removed,
    ByInstance: removed,
    BySuperclass: removed,
    ByRecursion: removed,
    BySelector: removed,
    ByName: removed,
    ByParts: removed,
    ByReflexivity: removed,
  },
}) {}
