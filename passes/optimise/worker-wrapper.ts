/**
 * After Peyton Jones and Launchbury (1991). The wrapper evaluates the strict arguments, takes an accumulator apart,
 * and is inlined into every caller, the worker included. There its cases meet the values that the caller has already,
 * so a loop ends up never testing for a thunk or building a tuple. Boxes such as I# are gone by now: evaluated is all
 * that unboxed means.
 */

import { Core } from "../../ir/optimise/core.ts";
import {
  type Bind,
  bind,
  call,
  define,
  type Expr,
  evaluate,
  type Fresh,
  letIn,
  type Module,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { derivedName, isGlobal } from "../../ir/shared/names.ts";
import type { Constructor } from "../../ir/shared/type-syntax.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { accumulatorsOf } from "./support/accumulators.ts";
import { demands } from "./support/check-findings.ts";

/** A function as small as this is inlined whole. */
const SMALL = 8;

/** A parameter of the worker. The wrapper has it as `lazy`, and passes `evaluated` if there is one. */
interface Passed {
  readonly param: string;
  readonly lazy: string;
  readonly evaluated: string | undefined;
}

function passing(param: string, isStrict: boolean, fresh: Fresh): Passed {
  return { param, lazy: fresh(param), evaluated: isStrict ? fresh(param) : undefined };
}

function evaluating(all: readonly Passed[], body: Expr): Expr {
  return all.reduceRight(
    (inner, { lazy, evaluated }) => (evaluated ? evaluate(evaluated, variable(lazy), inner) : inner),
    body,
  );
}

const valueOfPassed = ({ lazy, evaluated }: Passed): Expr => variable(evaluated ?? lazy);

/** An accumulator's fields, with how the wrapper opens it and how the worker rebuilds it in case it needs it whole. */
function takeApart(whole: Passed, { name, layout = [] }: Constructor, strictFields: readonly string[], fresh: Fresh) {
  const isStrict = (i: number): boolean => layout[i] === "evaluated" || strictFields.includes(`${i}`);
  const parts = layout.map((_, i) => passing(fresh(whole.param), isStrict(i), fresh));
  const open = (body: Expr): Expr => ({
    tag: "Case",
    scrutinee: valueOfPassed(whole),
    binder: fresh(whole.param),
    alts: [{ tag: "ConAlt", name, fields: parts.map(({ lazy }) => lazy), body: evaluating(parts, body) }],
  });
  const rebuild = (body: Expr): Expr =>
    letIn(whole.param, { tag: "Build", name, args: parts.map(({ param }) => variable(param)) }, body);
  return { parts, open, rebuild };
}

/** `users` is all the other code that can call a local function. */
function split(binding: Bind, users: readonly Expr[] | undefined, context: Context<Module>): Bind[] {
  const { name, rhs, strictFields, inline, role, dictionaries, guidance, loopBreaker, madeFrom } = binding;
  // An overloaded function stays whole, for importers to specialise.
  if (rhs.tag !== "Lambda" || inline || role || dictionaries) return [binding];
  // A loop that was inlined from another module may be a worker already.
  const isUnlifted = (param: string): boolean => rhs.unlifted?.includes(param) === true;
  const strictIn = rhs.params.map((param, i) => binding.strictIn?.[i] === true || isUnlifted(param));
  const products = loopBreaker ? accumulatorsOf({ ...binding, strictIn, rhs }, users, declarationsOf(context)) : [];
  const gains = rhs.params.some((param, i) => products[i] || (strictIn[i] && !isUnlifted(param)));
  const isSmall = !loopBreaker && guidance?.size !== undefined && guidance.size <= SMALL + strictIn.length;
  if (!gains || isSmall) return [binding];

  const { fresh } = context;
  // A stored dump may call a worker by name, and must not find one that wants the parts of what it passes whole.
  const prefix = products.some(Boolean) ? "$a" : "$w";
  const workerName = isGlobal(name) ? definitionsOf(context).unused(derivedName(prefix, name)) : fresh(name);
  const wholes = rhs.params.map((param, i) => passing(param, strictIn[i] === true, fresh));
  const apart = wholes.map((whole, i) => products[i] && takeApart(whole, products[i], strictFields?.[i] ?? [], fresh));
  const passed = wholes.flatMap((whole, i) => apart[i]?.parts ?? whole);

  const worker: Bind = {
    ...binding,
    name: workerName,
    strictIn: passed.map(({ evaluated }) => evaluated !== undefined),
    strictFields: undefined,
    calls: undefined,
    madeFrom: isGlobal(name) ? { name, as: "worker" } : undefined,
    rhs: {
      ...rhs,
      params: passed.map(({ param }) => param),
      unlifted: passed.filter(({ evaluated }) => evaluated).map(({ param }) => param),
      body: apart.reduce((body, each) => each?.rebuild(body) ?? body, rhs.body),
    },
  };
  // Nothing is opened until all has been evaluated: one argument's failure may be why another is no product.
  const direct = call(variable(workerName), passed.map(valueOfPassed));
  const body = evaluating(
    wholes,
    apart.reduceRight((inner, each) => each?.open(inner) ?? inner, direct),
  );
  const wrapper: Expr = { tag: "Lambda", params: wholes.map(({ lazy }) => lazy), action: rhs.action, body };
  return [worker, { ...bind(name, wrapper), inline: "compulsory", strictIn, strictFields, madeFrom }];
}

export const workerWrapper = definePass({
  name: "worker-wrapper",
  from: Core,
  to: Core,
  optional: true,
  reliesOn: [demands],
  summary: "Splits a strict function into a worker that takes evaluated arguments and a wrapper that evaluates them.",
  rule: "f = \\x p -> e  ⇒  f = \\x p -> let !y = x in case p of (a, b) -> $af y a b;  $af = \\!x a b -> let p = (a, b) in e",
  cases: {
    Define: (node, context) => {
      const parts = split(node.binding, undefined, context);
      return parts.length === 1 ? node : parts.map(define);
    },
    LetRec: (node, context) => ({
      ...node,
      bindings: node.bindings.flatMap((binding) => {
        const others = node.bindings.filter((other) => other !== binding).map(({ rhs }) => rhs);
        return split(binding, [node.body, ...others], context);
      }),
    }),
  },
});
