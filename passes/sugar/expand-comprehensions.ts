/**
 * Each qualifier is translated together with the `tail` that follows its results, so that no list is built only to
 * be appended (Wadler, in "The Implementation of Functional Programming Languages", chapter 7). A tail is always
 * `[]` or a variable, so using it twice copies nothing.
 */

import type { Node } from "../../ir/kit/node.ts";
import { apply, binder, call, clause, con, functionOf, variable, wildcard } from "../../ir/parse/support/build.ts";
import { Base } from "../../ir/shared/known-names.ts";
import { CONS, NIL } from "../../ir/shared/names.ts";
import { NoComprehensions } from "../../ir/sugar/no-comprehensions.ts";
import { NoDo } from "../../ir/sugar/no-do.ts";
import { definePass } from "../kit/pass.ts";
import { canFail } from "./support/can-fail.ts";

type Expr = Node<NoComprehensions, "Expr">;

export const expandComprehensions = definePass({
  name: "expand-comprehensions",
  from: NoDo,
  to: NoComprehensions,
  summary: "Turns a list comprehension into nested folds that build the result directly.",
  rule: "[e | p <- xs, c]   ⇒   foldr (\\cases { p rest -> if c then e : rest else rest; _ rest -> rest }) [] xs",
  cases: {
    Comprehension: ({ guards, body }, context) => {
      const from = (index: number, tail: Expr): Expr => {
        const guard = guards[index];
        if (!guard) return apply(con(CONS), body, tail);
        if (guard.tag === "Test")
          return { tag: "If", condition: guard.condition, yes: from(index + 1, tail), no: tail };
        if (guard.tag === "LetGuard") return { tag: "LetGroups", groups: guard.groups, body: from(index + 1, tail) };
        const rest = context.fresh("rest");
        const matched = clause([guard.pattern, binder(rest)], from(index + 1, variable(rest)));
        const skipped = canFail(guard.pattern, context) ? [context.fresh("rest")] : [];
        const steps = [matched, ...skipped.map((others) => clause([wildcard, binder(others)], variable(others)))];
        return call(Base.foldrList, functionOf("comprehension", steps), tail, guard.scrutinee);
      };
      return from(0, con(NIL));
    },
  },
});
