/**
 * After Peyton Jones and Launchbury (1991). The wrapper evaluates the strict arguments, and is inlined into every
 * caller, the worker included. There its cases meet the values that the caller has already, so a loop over numbers
 * ends up never testing for a thunk. Boxes such as I# are gone by now: evaluated is all that unboxed means.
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
  lambda,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { derivedName } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";

/** A function as small as this is inlined whole. */
const SMALL = 8;

function split(binding: Bind, workerName: () => string, fresh: Fresh): Bind[] {
  const { rhs, strictIn = [], inline, role, dictionaries, guidance, loopBreaker } = binding;
  const isSmall = !loopBreaker && guidance?.size !== undefined && guidance.size <= SMALL + strictIn.length;
  // An overloaded function stays whole, for importers to specialise.
  if (rhs.tag !== "Lambda" || rhs.unlifted || !strictIn.includes(true) || inline || role || dictionaries || isSmall)
    return [binding];

  const unlifted = rhs.params.filter((_, i) => strictIn[i]);
  const worker: Bind = { ...binding, name: workerName(), rhs: { ...rhs, unlifted } };
  const params = rhs.params.map((name, i) => ({ lazy: fresh(name), evaluated: strictIn[i] ? fresh(name) : undefined }));
  const direct = call(
    variable(worker.name),
    params.map(({ lazy, evaluated }) => variable(evaluated ?? lazy)),
  );
  const body = params.reduceRight(
    (inner: Expr, { lazy, evaluated }) => (evaluated ? evaluate(evaluated, variable(lazy), inner) : inner),
    direct,
  );
  return [
    worker,
    {
      ...bind(
        binding.name,
        lambda(
          params.map(({ lazy }) => lazy),
          body,
        ),
      ),
      inline: "compulsory",
      strictIn,
    },
  ];
}

export const workerWrapper = definePass({
  name: "worker-wrapper",
  from: Core,
  to: Core,
  optional: true,
  summary: "Splits a strict function into a worker that takes evaluated arguments and a wrapper that evaluates them.",
  rule: "f = \\x -> e  ⇒  f = \\x -> let !y = x in $wf y;  $wf = \\!x -> e",
  cases: {
    Define: (node, { fresh }) => {
      const parts = split(node.binding, () => derivedName("$w", node.binding.name), fresh);
      return parts.length === 1 ? node : parts.map(define);
    },
    LetRec: (node, { fresh }) => ({
      ...node,
      bindings: node.bindings.flatMap((binding) => split(binding, () => fresh(binding.name), fresh)),
    }),
  },
});
