/** These are plain moves, so the allocator sees which registers are busy, and can often make a move unnecessary. */
import { definePass, type Node, result } from "lamina-nanopass";
import { Conventional, Selected } from "../../languages/select.ts";
import { jump, move, register, variable } from "../../support/build.ts";
import { ARGUMENTS } from "../../support/registers.ts";

const RAX = register("rax");

function argumentPlace(position: number, side: "Incoming" | "Outgoing"): Node<Conventional, "Place"> {
  const name = ARGUMENTS[position];
  return name ? register(name) : { tag: side, index: position - ARGUMENTS.length };
}

export const exposeCallingConvention = definePass({
  name: "expose-calling-convention",
  from: Selected,
  to: Conventional,
  summary: "Moves arguments and results to and from the places that the System V convention gives them.",
  rule: "call f(a, b), x  ⇒  movq a, %rdi; movq b, %rsi; call f/2; movq %rax, x",
  sorts: { Exit: result<{ before: Node<Conventional, "Instruction">[]; node: Node<Conventional, "Exit"> }>() },
  cases: {
    Call: ({ callee, args, to }) => [
      ...args.map((arg, i) => move(arg, argumentPlace(i, "Outgoing"))),
      { tag: "Call", callee, arity: args.length },
      move(RAX, to),
    ],
    Return: ({ value, span }) => ({ before: [{ ...move(value, RAX), span }], node: { tag: "Return" } }),
    Jump: (node) => ({ before: [], node }),
    Branch: (node) => ({ before: [], node }),
    Block: ({ body, exit }) => ({ tag: "Block", body: [...body, ...exit.before], exit: exit.node }),
    Function: ({ params, ...fn }, { freshGlobal }) => {
      if (params.length === 0) return fn;
      // The old entry may be the head of a loop, so the moves get a block of their own.
      const entry = freshGlobal("entry");
      const body = params.map((param, i) => move(argumentPlace(i, "Incoming"), variable(param)));
      const blocks = new Map<string, Node<Conventional, "Block">>([
        [entry, { tag: "Block", body, exit: jump(fn.entry) }],
        ...fn.blocks,
      ]);
      return { ...fn, locals: [...params, ...fn.locals], entry, blocks };
    },
  },
});
