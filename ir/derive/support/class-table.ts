/**
 * `deriving Monad` has to drop a type's last parameter, and `deriving Eq` must not. Kinds have not been inferred
 * yet, so this reads the one fact needed from how a class uses its last parameter.
 */

import type { Node, Program } from "../../kit/node.ts";
import { forEachNode } from "../../kit/traverse.ts";
import { Described } from "../../rename/described.ts";
import { defineTable } from "../../shared/interface.ts";
import { splitFunctionType, splitTypeApp } from "../../shared/types.ts";

export interface ParameterUse {
  /** The most arguments that it is given. */
  readonly arguments: number;
  /** The names that it is the last argument of. Those that are classes take a parameter of the same kind. */
  readonly passedTo: readonly string[];
}

function parameterUse(declared: Node<Described, "Class">): ParameterUse {
  const last = declared.parameters.at(-1);
  const passedTo = new Set<string>();
  let most = last?.kind ? splitFunctionType(last.kind).parameters.length : 0;
  for (const whole of [...declared.superclasses, ...declared.methods.map(({ type }) => type)]) {
    forEachNode(Described, whole, (type) => {
      if (type.tag !== "TypeApp") return;
      const { head, name, args } = splitTypeApp(type);
      if (head.tag === "TypeVar" && head.name === last?.name) most = Math.max(most, args.length);
      if (name && type.arg.tag === "TypeVar" && type.arg.name === last?.name) passedTo.add(name);
    });
  }
  return { arguments: most, passedTo: [...passedTo] };
}

export function classesIn(module: Program<Described>): [name: string, ParameterUse][] {
  return module.decls.filter((decl) => decl.tag === "Class").map((decl) => [decl.name, parameterUse(decl)]);
}

export const classParameterTable = defineTable("class-parameters", Described, classesIn);
