/**
 * A function in the IO or a state monad does some work, allocates a closure, and returns it to be called at once.
 * GHC gives it the last argument from the start, and so repeats the work if an action is run twice (its "state hack").
 * Here only the calls that pass that argument go to a copy that takes it, so nothing is ever repeated.
 *
 * 1. A call with more arguments than its function has parameters asks for an expansion of the function.
 * 2. In the expansion the new arguments go down to the lambdas, which vanish.
 * 3. In `let next = loop (n + 1) in \world -> next world`, nothing can now run `next` twice, so it moves to its call.
 * 4. That makes the call `loop (n + 1) world`, which is a case for step 1.
 */

import { Core } from "../../ir/optimise/core.ts";
import { copy } from "../../ir/optimise/support/copy.ts";
import { freeInAll } from "../../ir/optimise/support/free-variables.ts";
import {
  type Bind,
  bindingsIn,
  bindingsOf,
  call,
  define,
  type Expr,
  type Fresh,
  isAtom,
  type Layer,
  type Module,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../ir/shared/module-header.ts";
import { isGlobal } from "../../ir/shared/names.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Definitions, definitionsOf } from "../shared/definitions.ts";
import { applyTo, etaExpand } from "./support/apply.ts";
import { censusOf } from "./support/call-census.ts";
import { Expansions, globalExpansion, localExpansion } from "./support/expansions.ts";
import { countMentions } from "./support/mentions.ts";
import { singleRunsIn } from "./support/single-runs.ts";

interface Scope {
  /** The bindings with one mention, and no lambda between them and here. Each is taken out if that mention is a call. */
  readonly waiting: Map<string, Expr>;
  /** Inside an expression that has just been given arguments, how often it mentions each variable. */
  readonly mentions?: Map<string, number> | undefined;
}

type Go = Walk<Core, Core, Scope>;

const expansionsOf = (context: Context<Module>): Expansions => new Expansions(context.program, definitionsOf(context));

const singleRunsOf = (context: Context<Module>) => singleRunsIn(context.program);

function isOwnThunk(name: string, definitions: Definitions): boolean {
  return !definitions.isImported(name) && definitions.summary(name)?.isValue === false;
}

/** Walks a let's body, then the expansions that were asked for and the functions that are still needed. */
function withExpansions(node: Layer, scope: Scope, walk: Go, context: Context<Module>): Expr {
  return context.derive(expansionsOf).withLocals(node, context.fresh, (requests) => {
    const body = walk(node.body, scope);
    const [left, bindings] = [new Set(bindingsIn(node)), [] as Bind[]];
    const isNeeded = (binding: Bind): boolean =>
      !requests.some(({ original }) => original === binding) ||
      freeInAll([body, ...bindings.map(({ rhs }) => rhs)]).has(binding.name);
    for (let served = 0; ; ) {
      const request = requests[served];
      const next = request ? localExpansion(request, context.fresh) : [...left].find(isNeeded);
      if (!next) break;
      if (request) served++;
      left.delete(next);
      bindings.push(walk(next, request ? { waiting: new Map() } : scope));
    }
    const [binding] = bindings;
    if (!binding) return body;
    return node.tag === "Let" && bindings.length === 1 ? { ...node, binding, body } : { tag: "LetRec", bindings, body };
  });
}

/** Steps 2 and 3. `fn` has no name, or has just been taken out of its binding. */
function pushInto(fn: Expr, args: readonly Expr[], scope: Scope, walk: Go, fresh: Fresh): Expr {
  const applied = applyTo(fn, args, fresh);
  const isStuck = applied.tag === "App" && !["Var", "Lambda", "Let", "LetRec", "Case", "Join"].includes(applied.fn.tag);
  return isStuck ? walk.children(applied, scope) : walk(applied, scope);
}

export const specialiseArity = defineTopDownPass({
  name: "specialise-arity",
  from: Core,
  to: Core,
  optional: true,
  summary: "Copies a function that returns a function, for the calls that pass both lots of arguments at once.",
  rule: "f a w  ⇒  $ef a w    where f = \\x -> let t = e in \\w -> b;  $ef = \\x w -> let t = e in b",
  environment: (): Scope => ({ waiting: new Map() }),
  cases: {
    Module: (node, scope, walk, context) => {
      const expansions = context.derive(expansionsOf);
      // An importer cannot ask for an expansion, so it is offered them all.
      if (entryOf(node) === undefined)
        for (const { name } of bindingsOf(node)) expansions.calleeFor(name, Number.POSITIVE_INFINITY);
      const decls = [...walk.all(node.decls, scope)];
      // Walking one expansion may add another to the list.
      for (const request of expansions.globals) {
        const made = context.within(define(request.original), () => globalExpansion(request, context.fresh));
        decls.push(...walk.all([define(made)], scope));
      }
      return decls.every((decl, i) => decl === node.decls[i]) ? node : { ...node, decls };
    },
    Define: (node, _, walk, context) => {
      const { name, rhs } = node.binding;
      const expansions = context.derive(expansionsOf);
      const { globals, hasLocalSurplus } = censusOf(rhs);
      const hasWork =
        hasLocalSurplus || [...globals].some(([callee, count]) => expansions.calleeFor(callee, count) !== callee);
      const isUnexpandedEntry = name === entryOf(context.program) && rhs.tag !== "Lambda";
      const mayRunConstant =
        isUnexpandedEntry ||
        hasLocalSurplus ||
        [...globals.keys()].some((callee) => isOwnThunk(callee, definitionsOf(context)));
      const runs = mayRunConstant ? context.derive(singleRunsOf) : undefined;
      if (!runs?.calledOnce.has(name))
        return node.binding.role || !hasWork ? node : walk.children(node, { waiting: new Map() });
      const fn = isUnexpandedEntry ? etaExpand(rhs, { params: ["world"], action: true }, context.fresh) : rhs;
      return { ...node, binding: { ...node.binding, rhs: walk.children(fn, { waiting: new Map(runs.constants) }) } };
    },
    Lambda: (node, { mentions }, walk) => walk.children(node, { waiting: new Map(), mentions }),
    LetRec: withExpansions,
    Let: (node, scope, walk, context) => {
      const { name, rhs, inline } = node.binding;
      if (rhs.tag === "Lambda" || isAtom(rhs) || inline === "never" || scope.mentions?.get(name) !== 1)
        return rhs.tag === "Lambda" ? withExpansions(node, scope, walk, context) : walk.children(node, scope);
      scope.waiting.set(name, rhs);
      const body = walk(node.body, scope);
      return scope.waiting.delete(name) ? { ...node, binding: walk(node.binding, scope), body } : body;
    },
    App: (node, scope, walk, context) => {
      const { fn, args } = node;
      const { fresh } = context;
      const counting = (expr: Expr): Scope => ({ ...scope, mentions: countMentions(expr) });
      if (fn.tag !== "Var") return pushInto(fn, args, scope.mentions ? scope : counting(node), walk, fresh);
      const moved = scope.waiting.get(fn.name);
      scope.waiting.delete(fn.name);
      if (moved && !isGlobal(fn.name)) return pushInto(moved, args, scope, walk, fresh);
      if (moved) {
        const own = copy(moved, fresh);
        return pushInto(own, args, counting(call(own, args)), walk, fresh);
      }
      const callee = context.derive(expansionsOf).calleeFor(fn.name, args.length);
      return walk.children(callee === fn.name ? node : { ...node, fn: variable(callee) }, scope);
    },
  },
});
