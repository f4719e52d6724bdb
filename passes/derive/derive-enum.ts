/** A constructor's number is its tag, so the code is the same size for any number of them. */
import { Requested } from "../../ir/derive/requested.ts";
import { enumSupport, num } from "../../ir/derive/support/names.ts";
import { binder, call, clause, int, text, variable } from "../../ir/parse/support/build.ts";
import { Numbers } from "../../ir/shared/known-names.ts";
import { displayName } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";
import { tagOf } from "./support/constructors.ts";
import { deriving, type Method, method } from "./support/derivation.ts";

export const deriveEnum = definePass({
  name: "derive-enum",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Enum that were asked for.",
  rule: 'data T = A | B | C   ⇒   fromEnum x = tagOf x; toEnum n = withTag "T" 2 n; succ x = successor "T" 2 x; …',
  cases: {
    Derive: deriving(Numbers.Enum, ({ data, constructors, context }) => {
      const delegate = (word: string, helper: string, ...hints: string[]): Method => {
        const names = hints.map(context.fresh);
        const body = call(
          enumSupport(helper),
          text(displayName(data.name)),
          int(constructors.length - 1),
          ...names.map(variable),
        );
        return method(num(word), [clause(names.map(binder), body)]);
      };
      const x = context.fresh("x");
      return [
        method(num("fromEnum"), [clause([binder(x)], tagOf(x))]),
        delegate("toEnum", "withTag", "n"),
        delegate("succ", "successor", "x"),
        delegate("pred", "predecessor", "x"),
        delegate("enumFrom", "onwards", "x"),
        delegate("enumFromThen", "onwardsBy", "x", "y"),
      ];
    }),
  },
});
