/**
 * After "A short cut to deforestation" (Gill, Launchbury and Peyton Jones, 1993). A fold replaces each `:` of a list
 * by its step. Where the conses can be seen, that is done now, and the list is never built.
 */

import { Core } from "../../ir/optimise/core.ts";
import {
  call,
  type Expr,
  evaluate,
  type Fresh,
  lambda,
  letIn,
  splitCall,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { mapTails } from "../../ir/optimise/support/tails.ts";
import { Lists } from "../../ir/shared/known-names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { argumentsOf, asLoop, isProducer } from "./support/producers.ts";

function foldRight(producer: Expr, step: Expr, end: Expr): Expr {
  const go = (expr: Expr): Expr => foldRight(expr, step, end);
  return mapTails(producer, (tail) => {
    const loop = asLoop(tail);
    if (loop)
      return call(variable(Lists.foldr), [lambda([loop.element, loop.rest], go(loop.body)), go(loop.end), loop.source]);
    if (tail.tag !== "Build") return tail;
    const [head, rest] = tail.args;
    return head && rest ? call(step, [head, go(rest)]) : end;
  });
}

/** Here a loop's `rest` becomes its accumulator, and reaching it means that this lap is over. */
function foldLeft(producer: Expr, step: Expr, sofar: string, fresh: Fresh): Expr {
  const andThen = (next: Expr, rest: Expr): Expr => {
    const name = fresh("sofar");
    return evaluate(name, next, foldLeft(rest, step, name, fresh));
  };
  return mapTails(producer, (tail) => {
    const loop = asLoop(tail);
    if (loop) {
      const lap = lambda([loop.rest, loop.element], foldLeft(loop.body, step, loop.rest, fresh));
      return andThen(call(variable(Lists.foldl), [lap, variable(sofar), loop.source]), loop.end);
    }
    const [head, rest] = tail.tag === "Build" ? tail.args : [];
    return head && rest ? andThen(call(step, [variable(sofar), head]), rest) : variable(sofar);
  });
}

/** The library's own loop for folding over a range or a zip, and the arguments that it takes in place of the list. */
function directLoop(source: Expr, direction: "foldr" | "foldl"): [name: string, args: readonly Expr[]] | undefined {
  const range = argumentsOf(source, Lists.range, 2);
  if (range) return [Lists[`${direction}Range`], range];
  const zipped = argumentsOf(source, Lists.zip, 2);
  const numbers = argumentsOf(zipped?.[0], Lists.range, 2);
  return (
    zipped &&
    (numbers ? [Lists[`${direction}Numbered`], [...numbers, ...zipped.slice(1)]] : [Lists[`${direction}Zip`], zipped])
  );
}

function fuse(expr: Expr, fresh: Fresh): Expr | undefined {
  const direction = (["foldr", "foldl"] as const).find((each) => argumentsOf(expr, Lists[each], 3));
  const [step, first, source, ...extra] = splitCall(expr).args;
  if (!direction || !step || !first || !source) return undefined;
  if (source.tag === "Let")
    return { ...source, body: call(variable(Lists[direction]), [step, first, source.body, ...extra]) };
  const direct = directLoop(source, direction);
  if (direct) return call(variable(direct[0]), [step, first, ...direct[1], ...extra]);
  if (!isProducer(source)) return undefined;
  const [stepName, firstName] = [fresh("step"), fresh(direction === "foldr" ? "end" : "start")];
  const fused =
    direction === "foldr"
      ? letIn(firstName, first, foldRight(source, variable(stepName), variable(firstName)))
      : evaluate(firstName, first, foldLeft(source, variable(stepName), firstName, fresh));
  return call(letIn(stepName, step, fused), extra);
}

export const fuseLists = defineTopDownPass({
  name: "fuse-lists",
  from: Core,
  to: Core,
  optional: true,
  summary: "Removes the list between a fold and the comprehension, map, filter, range or zip that feeds it.",
  rule: "foldr f z (foldr (\\x r -> e : r) [] xs)  ⇒  foldr (\\x r -> f e r) z xs",
  environment: () => undefined,
  cases: {
    // From the outside in, so that an inner fold is still a producer when its consumer meets it.
    App: (node, _, walk, { fresh }) => {
      const fused = fuse(node, fresh);
      return fused ? walk(fused, undefined) : walk.children(node, undefined);
    },
    Define: (node, _, walk) => (node.binding.inline === "always" ? node : walk.children(node, undefined)),
  },
});
