/**
 * A local function without a signature is generalised, though it is nearly always used at one type.
 * Its copies are bound beside it, where its free variables are in scope. The original is usually left dead.
 */

import { Core } from "../../ir/optimise/core.ts";
import {
  type Bind,
  bindingsIn,
  call,
  type Expr,
  type Layer,
  type Module,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { overloadedCall, specialised } from "./support/overloaded-calls.ts";

const MOST_COPIES = 8;

interface Copies {
  readonly names: Map<string, string>;
  readonly waiting: Bind[];
}

/** For each overloaded local in scope, the copies of its group. */
type Scope = ReadonlyMap<string, Copies>;

function addCopies(node: Layer, scope: Scope, walk: Walk<Core, Core, Scope>, context: Context<Module>): Expr {
  const bindings = bindingsIn(node);
  const overloaded = bindings.filter((binding) => binding.dictionaries);
  if (overloaded.length === 0) return walk.children(node, scope);
  const copies: Copies = { names: new Map(), waiting: [] };
  const inner = new Map([...scope, ...overloaded.map(({ name }) => [name, copies] as const)]);
  return definitionsOf(context).withLocals(overloaded, () => {
    const body = walk(node.body, inner);
    const all = [...walk.all(bindings, inner)];
    // Walking one copy may add another to the list.
    for (const made of copies.waiting) all.push(walk(made, inner));
    return { tag: "LetRec", bindings: all, body };
  });
}

export const specialiseLocals = defineTopDownPass({
  name: "specialise-locals",
  from: Core,
  to: Core,
  optional: true,
  summary: "Copies a local overloaded function for each set of known dictionaries.",
  rule: "let f = \\d x -> e in f $fNumInt y  ⇒  let f = …; f~1 = \\x -> e[d := $fNumInt] in f~1 y",
  environment: (): Scope => new Map(),
  cases: {
    Let: addCopies,
    LetRec: addCopies,
    App: (node, scope, walk, context) => {
      const copies = node.fn.tag === "Var" ? scope.get(node.fn.name) : undefined;
      const found = copies && overloadedCall(node, definitionsOf(context));
      if (!copies || !found || (!copies.names.has(found.key) && copies.names.size >= MOST_COPIES))
        return walk.children(node, scope);
      const name = copies.names.get(found.key) ?? context.fresh(found.callee.name);
      if (!copies.names.has(found.key)) copies.waiting.push(specialised(found, name, context.fresh));
      copies.names.set(found.key, name);
      return call(variable(name), walk.all(found.rest, scope));
    },
  },
});
