/**
 * A constructor group is a Case already, but for what happens to the constructors that it does not list. If there
 * are none, the Case gets no fallback. That matters: it is how an exhaustive match loses its error.
 */
import { Grouped } from "../../ir/match/grouped.ts";
import { NoConstructorGroups } from "../../ir/match/no-constructor-groups.ts";
import { caseOf, FAIL, variable } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

export const matchConstructors = definePass({
  name: "match-constructors",
  from: Grouped,
  to: NoConstructorGroups,
  summary: "Turns a constructor group into a case, which fails on the constructors that no row mentions.",
  rule: "constructor of v: A x -> a; B -> b  ⇒  case v of { A x -> a; B -> b; _ -> fail }",
  cases: {
    ConstructorGroup: ({ subject, branches }, context) => {
      const alts = branches.map((branch) => ({ tag: "ConAlt", ...branch }) as const);
      const isComplete = alts[0] && declarationsOf(context).typeOf(alts[0].name).constructors.length === alts.length;
      return caseOf(variable(subject), alts, isComplete ? undefined : FAIL, context.fresh);
    },
  },
});
