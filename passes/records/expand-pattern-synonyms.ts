/**
 * A pattern synonym is not a macro. `P True` matches all of P's definition before it looks at `True`, and pasting
 * the argument into the definition would change that order. So each synonym becomes a function, its matcher, which
 * answers with a list of no result or one, and each use becomes a view through that function.
 *
 * The result holds the dictionaries that the synonym provides, then its arguments.
 */

import { NoSynonyms } from "../../ir/records/no-synonyms.ts";
import { NoUpdates } from "../../ir/records/no-updates.ts";
import {
  bind,
  call,
  con,
  conPattern,
  generatedMatch,
  lambda,
  plainClause,
  SOME_TYPE,
  variable,
  WILDCARD,
} from "../../ir/shared/core/build.ts";
import { matcherName, Placeholder, packName } from "../../ir/shared/made-up-names.ts";
import { CONS, NIL } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

export const expandPatternSynonyms = definePass({
  name: "expand-pattern-synonyms",
  from: NoUpdates,
  to: NoSynonyms,
  summary: "Turns each pattern synonym into a matcher function, and each use of it into a view pattern.",
  rule: "pattern P x y <- p  ⇒  $mP v = case v of { p -> [(x, y)]; _ -> [] }\nP q r  ⇒  ($mP -> (q, r) : _)",
  cases: {
    PatternSynonym: ({ name, parameters, required, provided, pattern }, { fresh }) => {
      const results = [...provided, ...parameters.map(variable)];
      const success = call(con(CONS), [call(con(packName(results.length)), results), con(NIL)]);
      const subject = fresh(Placeholder.argument);
      const match = generatedMatch(variable(subject), [plainClause(pattern, success), plainClause(WILDCARD, con(NIL))]);
      return bind(matcherName(name), lambda([...required, subject], match));
    },
    PCon: ({ required, ...pattern }, context) => {
      if (declarationsOf(context).findConstructor(pattern.name)) return pattern;
      const results = { ...pattern, name: packName(pattern.dictionaries.length + pattern.args.length) };
      const view = call(variable(matcherName(pattern.name)), required);
      return {
        tag: "PView",
        view,
        pattern: conPattern(CONS, [results, WILDCARD]),
        type: SOME_TYPE,
        synonym: pattern.name,
      };
    },
    Complete: () => [],
  },
});
