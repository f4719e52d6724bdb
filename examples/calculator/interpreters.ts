/** What programs mean. With these, the pipeline can catch a pass that changes a result. */
import { defineInterpreter, type Node, type Program } from "lamina-nanopass";
import type { Nameless, Stack, Surface } from "./languages.ts";

type Operator = Node<Surface, "Binary">["operator"];
type Scope = readonly { readonly name?: string; readonly value: number }[];

export const operations: Readonly<Record<Operator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "<": (a, b) => Number(a < b),
};

function missing(what: string): never {
  throw new Error(`${what} has no value`);
}

/** One interpreter serves all the languages of expressions. */
export function evaluate(expr: Node<Surface> | Node<Nameless>, scope: Scope = []): number {
  switch (expr.tag) {
    case "Number":
      return expr.value;
    case "Variable":
      return scope.findLast(({ name }) => name === expr.name)?.value ?? missing(expr.name);
    case "Slot":
      return scope[expr.index]?.value ?? missing(`slot ${expr.index}`);
    case "Binary":
      return operations[expr.operator](evaluate(expr.left, scope), evaluate(expr.right, scope));
    case "Let":
    case "Bind":
      return evaluate(expr.body, [...scope, { ...expr, value: evaluate(expr.value, scope) }]);
    case "If":
      return evaluate(evaluate(expr.test, scope) === 0 ? expr.no : expr.yes, scope);
    case "And":
      return evaluate(expr.left, scope) === 0 ? 0 : evaluate(expr.right, scope);
    case "Not":
      return Number(evaluate(expr.operand, scope) === 0);
  }
}

/** A faulty pass could make a jump go backwards, so this one spends fuel. */
export const runMachine = defineInterpreter(({ instructions }: Program<Stack>, { tick }): number => {
  const stack: number[] = [];
  const slots: number[] = [];
  const pop = (): number => stack.pop() ?? missing("the empty stack");
  for (let at = 0, next = instructions[0]; next; next = instructions[++at]) {
    tick();
    if (next.tag === "Push") stack.push(next.value);
    else if (next.tag === "Load") stack.push(slots[next.index] ?? missing(`slot ${next.index}`));
    else if (next.tag === "Store") slots.push(pop());
    else if (next.tag === "Forget") slots.pop();
    else if (next.tag === "Apply") {
      const right = pop();
      stack.push(operations[next.operator](pop(), right));
    } else if (next.tag === "Jump" || pop() === 0) at += next.by;
  }
  return pop();
});
