import type { Invariant } from "../../ir/kit/language.ts";
import type { Syntax } from "../../ir/kit/node.ts";

/**
 * What an analysis writes on the tree for later passes. It is no invariant of the language, since any rewrite may
 * leave it out of date. It need be true only from the analysis to the passes that rely on it.
 */
export interface Findings<L extends Syntax = Syntax> {
  /** The name of the pass that writes them. */
  readonly analysis: string;
  readonly check: Invariant<L>;
}
