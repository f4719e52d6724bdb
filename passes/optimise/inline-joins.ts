/** A join point with one jump shares nothing, and one that only returns an atom or jumps on is smaller than a jump. */

import type { Node } from "../../ir/kit/node.ts";
import { required } from "../../ir/kit/required.ts";
import { Core } from "../../ir/optimise/core.ts";
import { isAtom, letIn } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { joinOccurrences } from "./support/check-findings.ts";

type Join = Node<Core, "Join">;

function isTrivial({ params, rhs }: Join): boolean {
  return params.length === 0 && (isAtom(rhs) || (rhs.tag === "Jump" && rhs.args.every(isAtom)));
}

export const inlineJoins = defineTopDownPass({
  name: "inline-joins",
  from: Core,
  to: Core,
  optional: true,
  reliesOn: [joinOccurrences],
  summary: "Moves a join point that is used once, or is trivial, to its jumps.",
  rule: "join j x {- once -} = b in … jump j e …  ⇒  … let x = e in b …",
  /** The join points that wait for their jumps. */
  environment: () => new Map<string, Join>(),
  cases: {
    Join: (node, moving, walk) => {
      const join = { ...node, rhs: walk(node.rhs, moving) };
      if (join.occurs !== "once" && !isTrivial(join)) return { ...join, body: walk(join.body, moving) };
      const body = walk(join.body, moving.set(join.label, join));
      moving.delete(join.label);
      return body;
    },
    Jump: (node, moving, walk) => {
      const [jump, target] = [walk.children(node, moving), moving.get(node.label)];
      return (
        target?.params.reduceRight(
          (body, param, i) => letIn(param, required(jump.args[i], "an argument for each parameter"), body),
          target.rhs,
        ) ?? jump
      );
    },
  },
});
