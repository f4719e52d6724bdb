/**
 * After "Essentials of Compilation" (Siek, 2023). It works from the end of a function back to its start:
 *
 * 1. What comes after a node goes down to it, as a block that is already made.
 * 2. The node gives back a block that does its own work and then that.
 * 3. A block that two paths lead to is first given a label, so that only a jump to it is copied.
 */
import { type Context, defineTopDownPass, type Node, result, usedNames } from "lamina-nanopass";
import { Blocks } from "../../languages/blocks.ts";
import { Monadic } from "../../languages/flatten.ts";
import { integer, jump } from "../../support/build.ts";

type Block = Node<Blocks, "Block">;

interface Ahead {
  /** What runs after a statement or an expression, or after a test that holds. */
  readonly next: Block;
  /** What runs after a test that fails. */
  readonly otherwise: Block;
  /** The variable that an expression's value goes to. */
  readonly target: string;
  readonly onBreak: Block;
  readonly onContinue: Block;
  /** The function's labelled blocks, from the last to the first. */
  readonly blocks: Map<string, Block>;
}

type Explicate = (node: Node<Monadic, "Statement" | "Expr" | "Test">, ahead: Ahead) => Block;
type Labels = Pick<Context, "freshGlobal">;

const exiting = (exit: Node<Blocks, "Exit">): Block => ({ tag: "Block", body: [], exit, span: exit.span });

function atEndOfFunction(): Ahead {
  const end = exiting({ tag: "Return", value: integer(0n) });
  return { next: end, otherwise: end, target: "", onBreak: end, onContinue: end, blocks: new Map() };
}

/** Labels are unique to the program, since the assembler has one table of them for the whole file. */
function labelOf(block: Block, hint: string, { blocks }: Ahead, { freshGlobal }: Labels): string {
  if (block.body.length === 0 && block.exit.tag === "Jump") return block.exit.target;
  const label = freshGlobal(hint);
  blocks.set(label, block);
  return label;
}

function shared(block: Block, hint: string, ahead: Ahead, labels: Labels): Block {
  return exiting(jump(labelOf(block, hint, ahead, labels)));
}

function sequence(statements: readonly Node<Monadic, "Statement">[], ahead: Ahead, walk: Explicate): Block {
  return statements.reduceRight((next, statement) => walk(statement, { ...ahead, next }), ahead.next);
}

/** Runs `test`, and then one of two blocks. */
function choose(
  test: Node<Monadic, "Test">,
  yes: () => Block,
  no: () => Block,
  ahead: Ahead,
  walk: Explicate,
  labels: Labels,
): Block {
  const otherwise = shared(no(), "no", ahead, labels);
  return walk(test, { ...ahead, otherwise, next: shared(yes(), "yes", ahead, labels) });
}

function assign(value: Node<Blocks, "Expr">, { target, next }: Ahead): Block {
  return { ...next, body: [{ tag: "Assign", name: target, value, span: value.span }, ...next.body] };
}

function store({ name, value }: Node<Monadic, "Let" | "Assign">, ahead: Ahead, walk: Explicate): Block {
  return walk(value, { ...ahead, target: name });
}

function letIn({ name, value, body }: Node<Monadic, "LetIn" | "LetInTest">, ahead: Ahead, walk: Explicate): Block {
  return walk(value, { ...ahead, target: name, next: walk(body, ahead) });
}

export const explicateControl = defineTopDownPass({
  name: "explicate-control",
  from: Monadic,
  to: Blocks,
  summary: "Turns the nesting of statements into basic blocks and jumps.",
  rule: "if a < b { s } rest  ⇒  if a < b goto yes else join;  yes: s; goto join;  join: rest",
  sorts: { Statement: result<Block>(), Expr: result<Block>(), Test: result<Block>() },
  environment: atEndOfFunction,
  cases: {
    Function: ({ name, params, body }, _, walk, context) => {
      const ahead = atEndOfFunction();
      const entry = labelOf(sequence(body, ahead, walk), "start", ahead, context);
      const blocks = new Map([...ahead.blocks].reverse());
      const fn = { tag: "Function", name, params, locals: [], entry, blocks } as const;
      return { ...fn, locals: [...usedNames(Blocks, fn, "variable")].filter((each) => !params.includes(each)) };
    },

    Let: store,
    Assign: store,
    If: ({ test, yes, no }, outside, walk, context) => {
      const ahead = { ...outside, next: shared(outside.next, "join", outside, context) };
      return choose(
        test,
        () => sequence(yes, ahead, walk),
        () => sequence(no, ahead, walk),
        ahead,
        walk,
        context,
      );
    },
    While: ({ test, body, step }, ahead, walk, context) => {
      const onBreak = shared(ahead.next, "done", ahead, context);
      const loop = context.freshGlobal("loop");
      const again = exiting(jump(loop));
      const onContinue = shared(sequence(step, { ...ahead, next: again }, walk), "step", ahead, context);
      const lap = shared(
        sequence(body, { ...ahead, next: onContinue, onBreak, onContinue }, walk),
        "body",
        ahead,
        context,
      );
      ahead.blocks.set(loop, walk(test, { ...ahead, next: lap, otherwise: onBreak }));
      return again;
    },
    Break: (_, { onBreak }) => onBreak,
    Continue: (_, { onContinue }) => onContinue,
    Return: exiting,

    Integer: assign,
    Variable: assign,
    Negate: assign,
    Arithmetic: assign,
    Call: assign,
    LetIn: letIn,
    Conditional: ({ test, yes, no }, outside, walk, context) => {
      const ahead = { ...outside, next: shared(outside.next, "join", outside, context) };
      return choose(
        test,
        () => walk(yes, ahead),
        () => walk(no, ahead),
        ahead,
        walk,
        context,
      );
    },

    Always: ({ holds }, { next, otherwise }) => (holds ? next : otherwise),
    Compare: (node, ahead, _, context) => {
      const [yes, no] = [labelOf(ahead.next, "yes", ahead, context), labelOf(ahead.otherwise, "no", ahead, context)];
      return exiting({ ...node, tag: "Branch", yes, no });
    },
    Decide: ({ test, yes, no }, ahead, walk, context) =>
      choose(
        test,
        () => walk(yes, ahead),
        () => walk(no, ahead),
        ahead,
        walk,
        context,
      ),
    LetInTest: letIn,
  },
});
