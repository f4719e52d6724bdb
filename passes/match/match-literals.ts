/**
 * Whole numbers and characters make one switch. A string is a list and a floating number has an equality of its own,
 * so those are compared with each literal in turn.
 *
 * The literals of a group all differ. When a branch fails, no later literal can match, so the whole group fails.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NoConstructorGroups } from "../../ir/match/no-constructor-groups.ts";
import { NoLiteralGroups } from "../../ir/match/no-literal-groups.ts";
import { isFloating } from "../../ir/match/support/constants.ts";
import { call, caseOf, FAIL, type Fresh, ifThenElse, lit, variable } from "../../ir/shared/core/build.ts";
import type { Literal } from "../../ir/shared/core/literal.ts";
import { Base, Prim } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";

type Expr = Node<NoLiteralGroups, "Expr">;

export const matchLiterals = definePass({
  name: "match-literals",
  from: NoConstructorGroups,
  to: NoLiteralGroups,
  summary: "Turns a group of primitive literals into a switch, or into equality tests where no switch will do.",
  rule: 'literal of v: 1# -> a; 2# -> b  ⇒  case v of { 1# -> a; 2# -> b; _ -> fail }\nliteral of v: "ab" -> a  ⇒  if eqString v "ab" then a else fail',
  cases: {
    LiteralGroup: ({ subject, branches }, { fresh }) => {
      if (branches.some((branch) => branch.kind === "string" || isFloating(branch))) {
        return branches.reduceRight<Expr>((rest, branch) => ifEqual(subject, branch, branch.body, rest, fresh), FAIL);
      }
      const alts = branches.map((branch) => ({ tag: "LitAlt", ...branch }) as const);
      return caseOf(variable(subject), alts, FAIL, fresh);
    },
  },
});

function ifEqual(subject: string, literal: Literal, yes: Expr, no: Expr, fresh: Fresh): Expr {
  const operands = [variable(subject), lit(literal)];
  if (literal.kind === "string") return ifThenElse(call(variable(Base.eqString), operands), yes, no, fresh);
  // A primitive comparison answers with 1# or 0#.
  const answer = call(variable(literal.kind === "double" ? Prim.eqDouble : Prim.eqFloat), operands);
  return caseOf(answer, [{ tag: "LitAlt", kind: "int", value: "1", body: yes }], no, fresh);
}
