/**
 * The small Haskell that type inference sees. `lamina grammar Desugared` prints it whole. Its expressions and patterns
 * are explained in 04-surface.ts, its bindings, classes and instances in 11-attached.ts, and its types and
 * constructors in haskell/type-syntax.ts.
 */
import { patternSynonym } from "../rename/attached.ts";
import { NoLambdas } from "./no-lambdas.ts";

export { site } from "../parse/support/fields.ts";

export class Desugared extends NoLambdas.extend("Desugared", {
  /** Its builder is written out even where the source left it implicit. */
  Binding: { PatternSynonym: patternSynonym },
}) {}
