/** There is one form of pattern for each way to examine a value. Any of them may also give that value `names`. */
import { TidyLiterals } from "./45-tidy-literals.ts";
import { literal } from "./66-core.ts";
import { removed } from "./kit/grammar.ts";
import * as fields from "./match/fields.ts";
import { matchInvariants } from "./match/invariants.ts";
import { tidyNotation } from "./notation/match-patterns.ts";

const names = fields.names.optional();

export class Tidy extends TidyLiterals.extend("Tidy", {
  Pattern: {
    PVar: removed,
    PAs: removed,
    PAnnotated: removed,
    PTuple: removed,
    PList: removed,
    PWild: { names },
    PLet: { names, bindings: fields.bindings },
    PBang: { names, pattern: fields.pattern },
    /** Never a newtype's constructor. */
    PCon: { names, ...fields.constructorPattern },
    PPrimitive: { names, ...literal },
    POverloaded: { names, ...fields.overloadedTest },
    /** `name` is the n of n+k. */
    PNPlusK: { names, name: fields.name, ...fields.nPlusKTest },
    PView: { names, ...fields.viewPattern },
  },
}) {
  static override notation = tidyNotation;
  static override invariants = matchInvariants(() => Tidy);
}
