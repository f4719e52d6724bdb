/** A function waits for all its arguments before it tries any equation, so their number must be the same in each. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { Gathered } from "../../ir/rename/gathered.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkArities = defineWholePass({
  name: "check-arities",
  from: Gathered,
  to: Gathered,
  summary: "Reports a function whose equations take different numbers of arguments.",
  rule: "f 0 = id; f n x = x   ⇒   an error",
  run: (module, context) => {
    forEachNode(Gathered, module, (node) => {
      if (node.tag === "Function") check(node.name, node.clauses, context);
      if (node.tag === "Synonym") check(node.name, node.builder ?? [], context);
    });
    return module;
  },
});

function check(name: string, clauses: readonly Node<Gathered, "Clause">[], context: Context): void {
  const arity = clauses[0]?.patterns.length;
  const odd = clauses.find(({ patterns }) => patterns.length !== arity);
  if (!odd) return;
  const counts = `the first has ${arity} and this one has ${odd.patterns.length}`;
  context.error(
    odd,
    "different-arities",
    `All equations of \`${name}\` must have the same number of arguments, but ${counts}.`,
  );
}
