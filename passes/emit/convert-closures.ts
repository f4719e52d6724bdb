/** Each thunk and closure holds just its own free variables, so it keeps alive nothing that it will not use. */

import { Closed } from "../../ir/emit/closed.ts";
import { Flat } from "../../ir/emit/flat.ts";
import { procedureName } from "../../ir/emit/support/procedures.ts";
import type { Node } from "../../ir/kit/node.ts";
import { freeVariables } from "../../ir/optimise/support/free-variables.ts";
import { isStaticValue } from "../../ir/optimise/support/summaries.ts";
import { type Bind, bind, type Module, splitLambda } from "../../ir/optimise/support/syntax.ts";
import { isGlobal } from "../../ir/shared/names.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { knownValuesIn } from "./support/known-values.ts";

interface Unit {
  readonly owner: string;
  readonly evaluated: ReadonlySet<string>;
  readonly procedures: Node<Closed, "Procedure">[];
}

type Go = Walk<Flat, Closed, Unit>;

function codeFor(name: string, { owner }: Unit): string {
  return isGlobal(name) ? procedureName(name) : procedureName(owner, name);
}

function toObject({ name, rhs, span }: Bind, unit: Unit, walk: Go): Node<Closed, "Object"> {
  if (rhs.tag !== "Lambda" && isStaticValue(rhs)) return { tag: "Value", name, value: walk(rhs, unit), span };
  const { params, body } = splitLambda(rhs);
  const code = codeFor(name, unit);
  const self = params.length > 0 ? name : undefined;
  const captured = [...freeVariables(rhs)].filter((free) => free !== self);
  const unlifted = [...captured, ...params].filter((input) => unit.evaluated.has(input));
  unit.procedures.push({
    tag: "Procedure",
    name: code,
    self,
    captured,
    params,
    unlifted,
    body: walk(body, unit),
    span,
  });
  return { tag: "Closure", name, code, arity: params.length, captured, span };
}

function allocate(
  bindings: readonly Bind[],
  body: Node<Flat, "Expr">,
  unit: Unit,
  walk: Go,
  context: Context<Module>,
): Node<Closed, "Expr"> {
  return definitionsOf(context).withLocals(bindings, () => {
    return {
      tag: "Allocate",
      objects: bindings.map((binding) => toObject(binding, unit, walk)),
      body: walk(body, unit),
    };
  });
}

export const convertClosures = defineTopDownPass({
  name: "convert-closures",
  from: Flat,
  to: Closed,
  summary: "Turns each lambda and thunk into a top-level procedure, and an object that holds its free variables.",
  rule: "let t = f x in …  ⇒  let t = thunk code {f, x} in …    where code {f, x} = f x",
  environment: (): Unit => ({ owner: "", evaluated: new Set(), procedures: [] }),
  cases: {
    Define: ({ binding }, _, walk, context) => {
      const unit: Unit = { owner: binding.name, evaluated: knownValuesIn(binding.rhs, context), procedures: [] };
      const object = toObject(binding, unit, walk);
      return [{ tag: "Static", object }, ...unit.procedures.toReversed()];
    },
    Let: ({ binding, body }, unit, walk, context) => allocate([binding], body, unit, walk, context),
    LetRec: ({ bindings, body }, unit, walk, context) => allocate(bindings, body, unit, walk, context),
    Lambda: (node, unit, walk, context) => {
      const name = context.fresh("lambda");
      return allocate([bind(name, node)], { tag: "Var", name }, unit, walk, context);
    },
    App: (node, unit, walk, context) => {
      const args = walk.all(node.args, unit);
      const callee = definitionsOf(context).callee(node);
      if (callee?.params.length !== args.length) return { tag: "Apply", fn: walk(node.fn, unit), args };
      return { tag: "Call", fn: callee.name, code: codeFor(callee.name, unit), args };
    },
  },
});
