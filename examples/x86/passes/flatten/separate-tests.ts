/**
 * A processor compares and jumps, and never makes a bool on the way. So an expression that only steers becomes a Test,
 * and a comparison whose value is wanted becomes a choice between 1 and 0.
 */
import { definePass, type Node } from "lamina-nanopass";
import { Tested } from "../../languages/flatten.ts";
import { NoVoid } from "../../languages/simplify.ts";
import { integer } from "../../support/build.ts";

function asTest(expr: Node<Tested, "Expr">): Node<Tested, "Test"> {
  const { span } = expr;
  if (expr.tag === "Integer") return { tag: "Always", holds: expr.value !== 0n, span };
  if (expr.tag !== "Conditional")
    return { tag: "Compare", operator: "!=", left: expr, right: { ...integer(0n), span }, span };
  const [yes, no] = [asTest(expr.yes), asTest(expr.no)];
  const isJustItsTest = yes.tag === "Always" && yes.holds && no.tag === "Always" && !no.holds;
  return isJustItsTest ? expr.test : { tag: "Decide", test: expr.test, yes, no, span };
}

export const separateTests = definePass({
  name: "separate-tests",
  from: NoVoid,
  to: Tested,
  summary: "Tells the expressions that steer from those that give a value.",
  rule: "if done { x = a < b; }  ⇒  if done != 0 { x = a < b ? 1 : 0; }",
  cases: {
    Compare: (test) => ({ tag: "Conditional", test, yes: integer(1n), no: integer(0n) }),
    Conditional: (node) => ({ ...node, test: asTest(node.test) }),
    If: (node) => ({ ...node, test: asTest(node.test) }),
    While: (node) => ({ ...node, test: asTest(node.test) }),
  },
});
