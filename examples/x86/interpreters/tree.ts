/** The meaning of every language from Surface to Monadic. Operands and arguments are evaluated from left to right. */
import type { Node } from "lamina-nanopass";
import type { Monadic } from "../languages/flatten.ts";
import type { Surface } from "../languages/parse.ts";
import { holds, wrap } from "../support/operators.ts";
import { isRuntime, PRINT_BOOL, PRINT_INT, READ } from "../support/runtime.ts";
import { interpreterInWorld, trap, type World } from "./world.ts";

/** The languages between these two have no forms of their own. */
type Tree<Sort extends "Program" | "Function" | "Statement" | "Expr"> = Node<Surface, Sort> | Node<Monadic, Sort>;
type Expr = Tree<"Expr"> | Node<Monadic, "Test">;

/** Wherever a number is wanted, false is 0 and true is 1. */
type Value = bigint | boolean;
/** How a statement ends: by going on to the next, by leaving a loop's body, or by returning a value. */
type Ending = "next" | "break" | "continue" | Value;

interface Scope {
  readonly variables: Map<string, Value>;
  readonly outer?: Scope;
}

function scopeOf(name: string, scope: Scope | undefined): Map<string, Value> {
  if (!scope) return trap(`${name} is not in scope`);
  return scope.variables.has(name) ? scope.variables : scopeOf(name, scope.outer);
}

export function runMain({ functions }: Tree<"Program">, world: World): void {
  const byName = new Map<string, Tree<"Function">>(functions.map((fn) => [fn.name, fn]));
  const number = (expr: Expr, scope: Scope): bigint => BigInt(evaluate(expr, scope));

  function call(name: string, args: readonly Value[]): Value {
    if (isRuntime(name)) return world.callRuntime(name, args.map(BigInt));
    const { params, body } = byName.get(name) ?? trap(`there is no function ${name}`);
    const names = params.map((param) => (typeof param === "string" ? param : param.name));
    if (names.length !== args.length) trap(`${name} was called with ${args.length} arguments`);
    world.enterCall();
    const ending = block(body, { variables: new Map(names.map((param, i) => [param, args[i] ?? 0n])) });
    world.leaveCall();
    return typeof ending === "string" ? 0n : ending;
  }

  function evaluate(expr: Expr, scope: Scope): Value {
    switch (expr.tag) {
      case "Integer":
      case "Boolean":
        return expr.value;
      case "Always":
        return expr.holds;
      case "Variable":
        return scopeOf(expr.name, scope).get(expr.name) ?? 0n;
      case "Negate":
        return wrap(-number(expr.operand, scope));
      case "Arithmetic":
        return world.calculate(expr.operator, number(expr.left, scope), number(expr.right, scope));
      case "Compare":
        return holds(expr.operator, number(expr.left, scope), number(expr.right, scope));
      case "Not":
        return !evaluate(expr.operand, scope);
      case "And":
        return evaluate(expr.left, scope) && evaluate(expr.right, scope);
      case "Or":
        return evaluate(expr.left, scope) || evaluate(expr.right, scope);
      case "Conditional":
      case "Decide":
        return evaluate(evaluate(expr.test, scope) ? expr.yes : expr.no, scope);
      case "LetIn":
      case "LetInTest":
        return evaluate(expr.body, { variables: new Map([[expr.name, evaluate(expr.value, scope)]]), outer: scope });
      case "Call":
        return call(
          expr.callee,
          expr.args.map((arg) => evaluate(arg, scope)),
        );
      case "Read":
        return call(READ, []);
    }
  }

  function block(statements: readonly Tree<"Statement">[], outer: Scope): Ending {
    const scope = { variables: new Map(), outer };
    for (const statement of statements) {
      const ending = execute(statement, scope);
      if (ending !== "next") return ending;
    }
    return "next";
  }

  function loop(goesOn: () => Value, body: () => Ending, step: () => unknown): Ending {
    for (; goesOn(); step()) {
      const ending = body();
      if (ending === "break") break;
      if (typeof ending !== "string") return ending;
      world.machine.tick();
    }
    return "next";
  }

  function execute(statement: Tree<"Statement">, scope: Scope): Ending {
    world.machine.tick();
    switch (statement.tag) {
      case "Let":
      case "Assign": {
        const value = evaluate(statement.value, scope);
        (statement.tag === "Let" ? scope.variables : scopeOf(statement.name, scope)).set(statement.name, value);
        return "next";
      }
      case "Print":
      case "Do": {
        const value = evaluate(statement.value, scope);
        if (statement.tag === "Print") call(typeof value === "boolean" ? PRINT_BOOL : PRINT_INT, [value]);
        return "next";
      }
      case "If":
        return block(evaluate(statement.test, scope) ? statement.yes : statement.no, scope);
      case "While":
        return loop(
          () => evaluate(statement.test, scope),
          () => block(statement.body, scope),
          () => "step" in statement && block(statement.step, scope),
        );
      case "For": {
        const { name, body } = statement;
        const [from, to] = [number(statement.from, scope), number(statement.to, scope)];
        const inner = { variables: new Map([[name, from]]), outer: scope };
        const counter = (): bigint => number({ tag: "Variable", name }, inner);
        return loop(
          () => counter() < to,
          () => block(body, inner),
          () => inner.variables.set(name, wrap(counter() + 1n)),
        );
      }
      case "Break":
        return "break";
      case "Continue":
        return "continue";
      case "Return":
        return statement.value ? evaluate(statement.value, scope) : 0n;
    }
  }

  call("main", []);
}

export const runTree = interpreterInWorld(runMain);
