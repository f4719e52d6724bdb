/**
 * An argument that will be given all of its own arguments at once has no partial applications to share work between.
 * One that is called once has no calls to share work between. Either can take those arguments from the start.
 */

import { Core } from "../../ir/optimise/core.ts";
import { type Expr, type Module, splitLambda } from "../../ir/optimise/support/syntax.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { Appetites, after } from "./support/appetite.ts";
import { etaExpand } from "./support/apply.ts";
import { censusOf } from "./support/call-census.ts";
import { type Calls, callsAt } from "./support/calls.ts";
import { callCounts } from "./support/check-findings.ts";

function expand(arg: Expr, { args, once }: Calls, appetites: Appetites, context: Context<Module>): Expr {
  const definitions = definitionsOf(context);
  const missing = definitions.missingParams(arg).length;
  const isFunction = arg.tag === "Lambda" || (missing > 0 && definitions.isCheap(arg));
  if (args === 0 || !(isFunction || (once && arg.tag !== "Var"))) return arg;
  const wanted = appetites.of(arg);
  if (wanted.params.length <= missing || wanted.params.length > args) return arg;
  return etaExpand(arg, after(splitLambda(arg).params.length, wanted), context.fresh);
}

export const expandArguments = defineTopDownPass({
  name: "expand-arguments",
  from: Core,
  to: Core,
  optional: true,
  reliesOn: [callCounts],
  summary: "Gives a function argument all the parameters that its callee is known to supply at once.",
  rule: "catch (loop 0) h  ⇒  catch (\\world -> loop 0 world) h    as catch runs it once",
  environment: (context) => new Appetites(definitionsOf(context)),
  cases: {
    Define: (node, appetites, walk, context) => {
      const callees = [...censusOf(node.binding.rhs).globals.keys()];
      return callees.some((name) => definitionsOf(context).summary(name)?.calls)
        ? walk.children(node, appetites)
        : node;
    },
    Let: walkWithLocals,
    LetRec: walkWithLocals,
    App: (node, appetites, walk, context) => {
      const walked = walk.children(node, appetites);
      const calls = callsAt(node, definitionsOf(context));
      if (calls.length === 0) return walked;
      const args = walked.args.map((arg, i) => (calls[i] ? expand(arg, calls[i], appetites, context) : arg));
      return args.every((arg, i) => arg === walked.args[i]) ? walked : { ...walked, args };
    },
  },
});
