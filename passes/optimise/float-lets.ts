/** A value hidden behind a `let` is a thunk. Uncovered, it can be inlined, called directly or taken apart. */
import { Core } from "../../ir/66-core.ts";
import { substitute } from "../../ir/core/copy.ts";
import { type Bind, bind, define, type Expr, variable } from "../../ir/core/syntax.ts";
import { derivedName } from "../../ir/haskell/names.ts";
import type { Node } from "../../ir/kit/node.ts";
import { definePass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";

type Layer = Node<Core, "Let" | "LetRec">;

/** Each floated binding is allocated even if the value is never needed. */
const MOST_LAYERS = 6;

function uncover(rhs: Expr): { layers: Layer[]; value: Expr } | undefined {
  const layers: Layer[] = [];
  let value = rhs;
  for (; (value.tag === "Let" || value.tag === "LetRec") && layers.length < MOST_LAYERS; value = value.body)
    layers.push(value);
  const isValue = value.tag === "Lambda" || value.tag === "Build" || value.tag === "Var";
  return layers.length > 0 && isValue ? { layers, value } : undefined;
}

function bindingsIn(layer: Layer): readonly Bind[] {
  return layer.tag === "Let" ? [layer.binding] : layer.bindings;
}

export const floatLets = definePass({
  name: "float-lets",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves the lets around a function or constructor out of the binding that they hide it in.",
  rule: "let f = (let y = e in \\x -> b) in body  ⇒  let y = e in let f = \\x -> b in body",
  cases: {
    Let: (node) => {
      const found = uncover(node.binding.rhs);
      if (!found) return node;
      const innermost: Expr = { ...node, binding: { ...node.binding, rhs: found.value } };
      return found.layers.reduceRight((body: Expr, layer) => ({ ...layer, body }), innermost);
    },
    Define: (node, context) => {
      const { name, rhs, role } = node.binding;
      // At the top level, main's bindings would live as long as the program.
      const found = role || name === "Main.main" ? undefined : uncover(rhs);
      if (!found || found.value.tag === "Build") return node;
      const floated = found.layers.flatMap(bindingsIn);
      const globalName = (local: string): string => {
        let global = `${derivedName("$l", name)}@${local}`;
        while (definitionsOf(context).summary(global)) global += "'";
        return global;
      };
      const renaming = floated.map((binding) => [binding.name, variable(globalName(binding.name))] as const);
      return [
        ...floated.map((binding) =>
          define({ ...binding, ...bind(globalName(binding.name), substitute(binding.rhs, renaming)) }),
        ),
        { ...node, binding: { ...node.binding, rhs: substitute(found.value, renaming) } },
      ];
    },
  },
});
