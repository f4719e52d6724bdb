/** A fold: each expression is reduced to the instructions that leave its value on the stack. */
import { defineFoldPass, type Node } from "lamina-nanopass";
import { Nameless, Stack } from "../languages.ts";

type Code = readonly Node<Stack, "Instruction">[];

export const generateCode = defineFoldPass({
  name: "generate-code",
  from: Nameless,
  to: Stack,
  summary: "Flattens expressions into instructions for a stack machine.",
  rule: "(+ a b)  ⇒  a; b; apply +",
  generate: false,
  combine: (parts: Code[]): Code => parts.flat(),
  cases: {
    Number: ({ value }): Code => [{ tag: "Push", value }],
    Slot: ({ index }): Code => [{ tag: "Load", index }],
    Binary: (node, code): Code => [...code.children(node), { tag: "Apply", operator: node.operator }],
    Bind: ({ value, body }, code): Code => [...code(value), { tag: "Store" }, ...code(body), { tag: "Forget" }],
    If: (node, code): Code => {
      const [yes, no] = [code(node.yes), code(node.no)];
      return [
        ...code(node.test),
        { tag: "JumpIfZero", by: yes.length + 1 },
        ...yes,
        { tag: "Jump", by: no.length },
        ...no,
      ];
    },
  },
  finish: (instructions) => ({ tag: "Code", instructions }),
});
