/**
 * In V8 a call's arguments stay on the stack until it returns, needed or not. If the callee hands a lazy list to
 * something that walks it, and waits, every cell stays alive. Such a function returns at once with a thunk of its
 * body. The caller forces that after its own frame has let go, and a thunk owns its variables.
 */

import { Flat, walkTable } from "../../ir/emit/flat.ts";
import type { Node } from "../../ir/kit/node.ts";
import { remembered } from "../../ir/kit/remembered.ts";
import { groupsOf } from "../../ir/optimise/support/recursion.ts";
import {
  bindingsOf,
  type Expr,
  type Fresh,
  isVariable,
  letIn,
  type Module,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { tailsOf } from "../../ir/optimise/support/tails.ts";
import { moduleOf } from "../../ir/shared/names.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { Imports } from "../shared/services.ts";
import { retentionOf, type WalksOf } from "./support/retention.ts";
import { scalarsOfFunction } from "./support/scalars.ts";

interface Scope {
  readonly walksOf: WalksOf;
  readonly recursive: ReadonlySet<string>;
  readonly scalars: ReadonlySet<string>;
}

const scalarsByDefinition = (context: Context<Module>) =>
  remembered((rhs: Expr) => scalarsOfFunction(rhs, declarationsOf(context)));

function survey(context: Context<Module>): Scope {
  const own = new Map<string, boolean[]>();
  const recursive = new Set<string>();
  const isOwn = (name: string): boolean => (moduleOf(name) ?? context.program.name) === context.program.name;
  const walksOf: WalksOf = (name) => (isOwn(name) ? own.get(name) : context.use(Imports).find(walkTable, name));
  for (const group of groupsOf(bindingsOf(context.program))) {
    for (const { name, rhs } of group.members) {
      if (rhs.tag !== "Lambda") continue;
      const { walked } = retentionOf(rhs, name, context.derive(scalarsByDefinition)(rhs), walksOf);
      own.set(
        name,
        rhs.params.map((param) => walked.has(param)),
      );
      if (group.recursive) recursive.add(name);
    }
  }
  return { walksOf, recursive, scalars: new Set() };
}

type Go = Walk<Flat, Flat, Scope>;

function release(fn: Node<Flat, "Lambda">, self: string | undefined, scope: Scope, walk: Go, fresh: Fresh): Expr {
  const walked = walk.children(fn, scope);
  if (!retentionOf(fn, self, scope.scalars, scope.walksOf).holds) return walked;
  const body = fresh("body");
  return { ...walked, body: letIn(body, walked.body, variable(body)) };
}

/** A loop pays for one thunk, inside which it goes round: see loopify. Other recursion keeps its frames anyway. */
function releaseRecursive({ name, rhs }: Node<Flat, "Bind">, scope: Scope, walk: Go, fresh: Fresh): Expr {
  if (rhs.tag !== "Lambda") return walk(rhs, scope);
  const isLoop = tailsOf(rhs.body).some((tail) => tail.tag === "App" && isVariable(tail.fn, name));
  return isLoop ? release(rhs, name, scope, walk, fresh) : walk.children(rhs, scope);
}

export const releaseArguments = defineTopDownPass({
  name: "release-arguments",
  from: Flat,
  to: Flat,
  summary: "Suspends the body of a function whose frame would keep a consumed list alive.",
  rule: "\\xs -> case length xs of n -> …  ⇒  \\xs -> let body = case length xs of n -> … in body",
  environment: survey,
  cases: {
    Define: (node, scope, walk, context) => {
      const { name, rhs } = node.binding;
      const inner = { ...scope, scalars: context.derive(scalarsByDefinition)(rhs) };
      const released = scope.recursive.has(name)
        ? releaseRecursive(node.binding, inner, walk, context.fresh)
        : walk(rhs, inner);
      return { ...node, binding: { ...node.binding, walks: scope.walksOf(name), rhs: released } };
    },
    LetRec: (node, scope, walk, { fresh }) => {
      const bindings = node.bindings.map((binding) => ({
        ...binding,
        rhs: releaseRecursive(binding, scope, walk, fresh),
      }));
      return { ...node, bindings, body: walk(node.body, scope) };
    },
    Lambda: (node, scope, walk, { fresh }) => release(node, undefined, scope, walk, fresh),
  },
});
