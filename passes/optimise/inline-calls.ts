/**
 * This pass describes each call site, and copies the unfolding in where support/call-site.ts says yes. It does not
 * look inside the copy: the passes after it reduce the new redex, and the next round takes the calls that remain.
 */

import { Core } from "../../ir/optimise/core.ts";
import { copyApplied } from "../../ir/optimise/support/copy.ts";
import { isStaticValue } from "../../ir/optimise/support/summaries.ts";
import { type Expr, type Module, splitCall } from "../../ir/optimise/support/syntax.ts";
import { unfoldingSettings } from "../../ir/optimise/support/unfolding-settings.ts";
import { displayName } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Definitions, definitionsOf } from "../shared/definitions.ts";
import { walkWithLocals } from "../shared/scoped-cases.ts";
import { Flags } from "../shared/services.ts";
import { type Argument, decide, type Surroundings } from "./support/call-site.ts";
import { LIST_LOOPS } from "./support/producers.ts";

interface Place {
  readonly surroundings: Surroundings;
  /** The variables that a case of this definition has evaluated. */
  readonly evaluated: Set<string>;
}

const boring = (place: Place): Place =>
  place.surroundings === "boring" ? place : { ...place, surroundings: "boring" };

function describeArgument(arg: Expr, place: Place, definitions: Definitions): Argument {
  if (arg.tag === "Lit" || arg.tag === "Build" || arg.tag === "Lambda") return "value";
  if (arg.tag === "Let") return describeArgument(arg.body, place, definitions) === "value" ? "value" : "structure";
  const callee = definitions.callee(arg);
  if (callee?.role === "dictionary" || definitions.missingParams(arg).length > 0) return "value";
  if (arg.tag !== "Var") return "structure";
  return callee?.isValue || place.evaluated.has(arg.name) ? "value" : "trivial";
}

const settingsOf = (context: Context<Module>) => unfoldingSettings(context.use(Flags));

/** An alias is followed at once, so that the function behind it is considered in the same round. */
function consider(expr: Expr, place: Place, context: Context<Module>, aliases = 4): Expr {
  const definitions = definitionsOf(context);
  const callee = definitions.callee(expr);
  if (!callee || callee.role || LIST_LOOPS.has(callee.name)) return expr;
  const { args } = splitCall(expr);
  const settings = context.derive(settingsOf);
  const isCheap = (): boolean => definitions.isCheap(definitions.unfolding(callee.name) ?? expr);
  const described = args.map((arg) => describeArgument(arg, place, definitions));
  const verdict = decide({ callee, args: described, surroundings: place.surroundings, isCheap }, settings);
  const unfolding = verdict.inline ? definitions.unfolding(callee.name) : undefined;
  if (context.wantsRemarks && args.length > 0) {
    const data = {
      callee: displayName(callee.name),
      size: callee.guidance?.size ?? null,
      discount: verdict.discount ?? null,
      threshold: settings.useThreshold,
      arguments: described,
      context: place.surroundings,
      inlined: unfolding !== undefined,
    };
    context.remark(expr, `${data.callee} is ${unfolding ? "inlined" : "not inlined"}: ${verdict.reason}.`, data);
  }
  if (!unfolding) return expr;
  const inlined = copyApplied(unfolding, args, context.fresh);
  return callee.params.length === 0 && aliases > 0 ? consider(inlined, place, context, aliases - 1) : inlined;
}

export const inlineCalls = defineTopDownPass({
  name: "inline-calls",
  from: Core,
  to: Core,
  optional: true,
  summary: "Replaces a function by its body where its size, less the discounts that the call earns, is small.",
  rule: "f a (g b)  ⇒  (\\y -> body[x := a]) (g b)    if size - discounts ≤ threshold",
  environment: (): Place => ({ surroundings: "boring", evaluated: new Set() }),
  cases: {
    Define: (node, _, walk) => {
      const { role, rhs } = node.binding;
      // A dictionary keeps its shape for methods to be selected from it, and a value must not turn into a thunk.
      if (role || (rhs.tag === "Build" && isStaticValue(rhs))) return node;
      return walk.children(node, { surroundings: "boring", evaluated: new Set() });
    },
    Let: walkWithLocals,
    LetRec: walkWithLocals,
    Bind: (node, place, walk) => walk.children(node, boring(place)),
    Lambda: (node, place, walk) => {
      for (const param of node.unlifted ?? []) place.evaluated.add(param);
      return walk.children(node, boring(place));
    },
    Build: (node, place, walk) => walk.children(node, boring(place)),
    Case: (node, place, walk) => {
      const scrutinee = walk(node.scrutinee, { ...place, surroundings: "case" });
      place.evaluated.add(node.binder);
      return {
        ...node,
        scrutinee,
        alts: walk.all(node.alts, place),
        fallback: node.fallback && walk(node.fallback, place),
      };
    },
    Var: (node, place, _, context) => consider(node, place, context),
    App: (node, place, walk, context) => {
      const discounts = definitionsOf(context).callee(node)?.guidance?.argDiscounts ?? [];
      const args = node.args.map((arg, i) =>
        walk(arg, { ...place, surroundings: discounts[i] ? "argument" : "boring" }),
      );
      const fn = node.fn.tag === "Var" ? node.fn : walk(node.fn, { ...place, surroundings: "argument" });
      return consider({ ...node, fn, args }, place, context);
    },
  },
});
