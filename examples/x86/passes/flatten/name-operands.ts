/**
 * The step to A-normal form (Flanagan, Sabry, Duba and Felleisen, 1993). A variable can stay where it is, though its
 * neighbour is computed first: no expression assigns to anything.
 */
import { definePass, type Node } from "lamina-nanopass";
import { Monadic, Tested } from "../../languages/flatten.ts";
import { variable } from "../../support/build.ts";

type Expr = Node<Monadic, "Expr">;
type Test = Node<Monadic, "Test">;
type Fresh = (hint: string) => string;
type ToAtom = (operand: Expr) => Node<Monadic, "Atom">;

/** What `build` makes, and the operands that it had to name, in the order in which they are evaluated. */
function naming<Built>(fresh: Fresh, build: (atom: ToAtom) => Built) {
  const bindings: { name: string; value: Expr }[] = [];
  const built = build((value) => {
    if (value.tag === "Integer" || value.tag === "Variable") return value;
    const name = fresh("t");
    bindings.push({ name, value });
    return variable(name);
  });
  return { bindings, built };
}

function withAtoms(fresh: Fresh, build: (atom: ToAtom) => Expr): Expr {
  const { bindings, built } = naming(fresh, build);
  return bindings.reduceRight((body: Expr, binding) => ({ tag: "LetIn", ...binding, body }), built);
}

export const nameOperands = definePass({
  name: "name-operands",
  from: Tested,
  to: Monadic,
  summary: "Gives a name to every operand that is not a variable or a constant.",
  rule: "f(a * b) + 1  ⇒  let t2 = (let t1 = a * b in f(t1)) in t2 + 1",
  cases: {
    Negate: (node, { fresh }) => withAtoms(fresh, (atom) => ({ ...node, operand: atom(node.operand) })),
    Arithmetic: (node, { fresh }) =>
      withAtoms(fresh, (atom) => ({ ...node, left: atom(node.left), right: atom(node.right) })),
    Call: (node, { fresh }) => withAtoms(fresh, (atom) => ({ ...node, args: node.args.map(atom) })),
    Compare: (node, { fresh }) => {
      const { bindings, built } = naming(
        fresh,
        (atom): Test => ({ ...node, left: atom(node.left), right: atom(node.right) }),
      );
      return bindings.reduceRight((body: Test, binding) => ({ tag: "LetInTest", ...binding, body }), built);
    },
    Return: (node, { fresh }) => {
      const { bindings, built } = naming(fresh, (atom) => ({ ...node, value: atom(node.value) }));
      return [...bindings.map((binding) => ({ tag: "Let" as const, ...binding })), built];
    },
  },
});
