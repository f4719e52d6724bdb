/**
 * A chain of tail calls can be endless only if it goes round a cycle of known calls, or through an unknown one.
 * All other tail calls stay plain calls. So do those of a thunk, which is always run by the trampoline itself.
 */

import { Bounced } from "../../ir/emit/bounced.ts";
import { Looped } from "../../ir/emit/looped.ts";
import type { Node } from "../../ir/kit/node.ts";
import { stronglyConnected } from "../../ir/shared/graph.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { fold } from "../kit/rewrite.ts";

/** In a tail position of a function, the procedures that could lead back to it. */
type Cycle = ReadonlySet<string> | undefined;

function knownTailCalls(body: Node<Looped, "Expr">): string[] {
  return fold(Looped, body, (results: string[][]) => results.flat(), {
    Call: ({ code }) => [code],
    Case: ({ alts, fallback }, below) => [...alts, ...(fallback ? [fallback] : [])].flatMap((branch) => below(branch)),
  });
}

function cycles({ program }: Context<Node<Looped, "Module">>): ReadonlyMap<string, ReadonlySet<string>> {
  const functions = program.decls.filter((decl) => decl.tag === "Procedure").filter(({ params }) => params.length > 0);
  const calls = new Map(functions.map(({ name, body }) => [name, knownTailCalls(body)]));
  return new Map(
    stronglyConnected([...calls.keys()], (name) => calls.get(name) ?? []).flatMap(({ members }) => {
      const cycle = new Set(members);
      return members.map((member) => [member, cycle] as const);
    }),
  );
}

export const bounceTailCalls = defineTopDownPass({
  name: "bounce-tail-calls",
  from: Looped,
  to: Bounced,
  summary: "Sends through the trampoline the tail calls that could otherwise fill the stack.",
  rule: "code even {} n = … odd m  ⇒  code even {} n = … bounce odd m",
  environment: (): Cycle => undefined,
  cases: {
    Procedure: (node, _, walk, context) => walk.children(node, context.derive(cycles).get(node.name)),
    Case: (node, cycle, walk) => ({
      ...node,
      scrutinee: walk(node.scrutinee, undefined),
      alts: walk.all(node.alts, cycle),
      fallback: node.fallback && walk(node.fallback, cycle),
    }),
    Call: (node, cycle) =>
      cycle?.has(node.code) ? { tag: "Bounce", fn: { tag: "Var", name: node.fn }, args: node.args } : node,
    Apply: (node, cycle) => (cycle ? { ...node, tag: "Bounce" } : node),
  },
});
