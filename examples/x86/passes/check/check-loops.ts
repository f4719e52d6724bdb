/** The environment says whether there is a loop around this point. */
import { type Context, defineTopDownPass, type Node } from "lamina-nanopass";
import { Named } from "../../languages/check.ts";

function requireLoop(
  node: Node<Named, "Break" | "Continue">,
  inLoop: boolean,
  _: unknown,
  context: Pick<Context, "error">,
) {
  if (!inLoop) context.error(node, "no-loop", `This ${node.tag.toLowerCase()} is not inside a loop.`);
  return node;
}

export const checkLoops = defineTopDownPass({
  name: "check-loops",
  from: Named,
  to: Named,
  summary: "Reports a break or continue that is outside every loop.",
  rule: "fn f() { break; }  ⇒  error",
  environment: (): boolean => false,
  cases: {
    While: (node, _, walk) => walk.children(node, true),
    For: (node, _, walk) => walk.children(node, true),
    Break: requireLoop,
    Continue: requireLoop,
  },
});
