/** The meaning of Blocks. A local has no value until it is assigned one. */
import type { Node, Program } from "lamina-nanopass";
import type { Blocks } from "../languages/blocks.ts";
import { holds, wrap } from "../support/operators.ts";
import { isRuntime } from "../support/runtime.ts";
import { interpreterInWorld, trap } from "./world.ts";

export const runBlocks = interpreterInWorld(({ functions }: Program<Blocks>, world) => {
  const byName = new Map(functions.map((fn) => [fn.name, fn]));

  function evaluate(expr: Node<Blocks, "Expr">, variables: ReadonlyMap<string, bigint>): bigint {
    switch (expr.tag) {
      case "Integer":
        return expr.value;
      case "Variable":
        return variables.get(expr.name) ?? trap(`${expr.name} is read before it is assigned`);
      case "Negate":
        return wrap(-evaluate(expr.operand, variables));
      case "Arithmetic":
        return world.calculate(expr.operator, evaluate(expr.left, variables), evaluate(expr.right, variables));
      case "Call":
        return call(
          expr.callee,
          expr.args.map((arg) => evaluate(arg, variables)),
        );
    }
  }

  function call(name: string, args: readonly bigint[]): bigint {
    if (isRuntime(name)) return world.callRuntime(name, args);
    const { params, entry, blocks } = byName.get(name) ?? trap(`there is no function ${name}`);
    if (params.length !== args.length) trap(`${name} was called with ${args.length} arguments`);
    const variables = new Map(params.map((param, i) => [param, args[i] ?? 0n]));
    world.enterCall();
    for (let label = entry; ; ) {
      const { body, exit } = blocks.get(label) ?? trap(`${name} has no block ${label}`);
      world.machine.tick(body.length + 1);
      for (const statement of body) variables.set(statement.name, evaluate(statement.value, variables));
      if (exit.tag === "Return") {
        world.leaveCall();
        return evaluate(exit.value, variables);
      }
      if (exit.tag === "Jump") label = exit.target;
      else
        label = holds(exit.operator, evaluate(exit.left, variables), evaluate(exit.right, variables))
          ? exit.yes
          : exit.no;
    }
  }

  call("main", []);
});
