/** Building the expressions and bindings that stand for classes and instances. */

import type { Node } from "../../kit/node.ts";
import type { WithDictionaries } from "../with-dictionaries.ts";

export type Expr = Node<WithDictionaries, "Expr">;
export type Bind = Node<WithDictionaries, "Bind">;

export function variable(name: string): Expr {
  return { tag: "Var", name };
}

export function text(value: string): Expr {
  return { tag: "Literal", value: { tag: "Text", value } };
}

export function call(fn: Expr, args: readonly Expr[]): Expr {
  if (args.length === 0) return fn;
  return fn.tag === "App" ? { tag: "App", fn: fn.fn, args: [...fn.args, ...args] } : { tag: "App", fn, args };
}

export function abstractOver(dictionaries: readonly string[], body: Expr): Expr {
  if (dictionaries.length === 0) return body;
  return body.tag === "Lambda"
    ? { tag: "Lambda", params: [...dictionaries, ...body.params], body: body.body }
    : { tag: "Lambda", params: dictionaries, body };
}

/** A top-level definition, with further dictionaries ahead of any that it takes already. */
export function define(binding: Bind, dictionaries: readonly string[] = []): Node<WithDictionaries, "Values"> {
  const count = dictionaries.length + (binding.dictionaries ?? 0);
  const rhs = abstractOver(dictionaries, binding.rhs);
  const bindings = [count === 0 ? binding : { ...binding, rhs, dictionaries: count }];
  return { tag: "Values", group: { tag: "Group", recursive: false, bindings } };
}
