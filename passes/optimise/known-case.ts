/**
 * A value is known where it is built, and inside the branch of a case that has already examined it. From there on
 * the case's binder stands for the variable, so that nothing tests a second time whether it is a thunk.
 */

import { required } from "../../ir/kit/required.ts";
import { Core } from "../../ir/optimise/core.ts";
import { withAtoms } from "../../ir/optimise/support/naming.ts";
import {
  type Alt,
  type Build,
  type Case,
  type Expr,
  type Fresh,
  isAtom,
  type Lit,
  letIn,
  type Module,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { isWhole } from "../../ir/shared/core/literal.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Declarations, declarationsOf } from "../shared/declarations.ts";
import { Knowledge } from "./support/knowledge.ts";

type Go = Walk<Core, Core, Knowledge>;

/** An enumeration's constructor and its tag are one value, which `fromTag` and `tagOf` rely on. */
function tagOf(value: Lit | Build | Alt, declarations: Declarations): string {
  return "name" in value ? String(declarations.constructorNamed(value.name).index) : value.value;
}

/**
 * In a branch that can never run, a case on a list may meet a number. The two are then no guide to each other, and
 * the case is left as it is.
 */
function fits(shape: Lit | Build, first: Alt, declarations: Declarations): boolean {
  if (shape.tag === "Build" && first.tag === "ConAlt")
    return declarations.typeOf(shape.name) === declarations.typeOf(first.name);
  const isTag = (value: Lit | Build | Alt): boolean =>
    "name" in value
      ? declarations.typeOf(value.name).constructors.every(({ layout }) => layout?.length === 0)
      : isWhole(value);
  return isTag(shape) && isTag(first);
}

/** `atom` is evaluated, so the case itself has nothing to do. */
function chooseBranch(node: Case, atom: Expr, known: Knowledge, walk: Go, context: Context<Module>): Expr | undefined {
  const [shape, [first], declarations] = [known.shapeOf(atom), node.alts, declarationsOf(context)];
  if (first && !(shape && fits(shape, first, declarations))) return undefined;
  const alt = shape && node.alts.find((each) => tagOf(each, declarations) === tagOf(shape, declarations));
  const body = alt?.body ?? node.fallback;
  if (!body) return undefined;
  known.alias(node.binder, atom);
  if (alt?.tag === "ConAlt" && shape?.tag === "Build")
    for (const [i, field] of alt.fields.entries())
      known.alias(field, required(shape.args[i], "an argument for each field"));
  return walk(body, known);
}

function learnFromBranches(node: Case, scrutinee: Expr, known: Knowledge, walk: Go, context: Context<Module>): Expr {
  return known.whileExamined(scrutinee, node.binder, (examined) => {
    const alts = node.alts.map((alt) => {
      if (alt.tag === "LitAlt")
        return known.assuming(examined, { tag: "Lit", kind: alt.kind, value: alt.value }, () => walk(alt, known));
      const { layout } = declarationsOf(context).constructorNamed(alt.name);
      known.markEvaluated(alt.fields.filter((_, i) => layout?.[i] === "evaluated"));
      return known.assuming(examined, { tag: "Build", name: alt.name, args: alt.fields.map(variable) }, () =>
        walk(alt, known),
      );
    });
    return { ...node, scrutinee, alts, fallback: node.fallback && walk(node.fallback, known) };
  });
}

/** Names a constructor's arguments, so that a case can take them without copying them. */
function bindValue(name: string, rhs: Expr, known: Knowledge, fresh: Fresh, rest: (rhs: Expr) => Expr): Expr {
  if (rhs.tag === "Lambda") known.markEvaluated([name]);
  if (rhs.tag !== "Build") return rest(rhs);
  known.markEvaluated([name]);
  return withAtoms(rhs.args, "field", fresh, (args) => {
    const shape = { ...rhs, args };
    return known.assuming(name, shape, () => rest(shape));
  });
}

export const knownCase = defineTopDownPass({
  name: "known-case",
  from: Core,
  to: Core,
  optional: true,
  summary: "A case on a value whose constructor is known is just the matching branch.",
  rule: "case Just e of { Nothing -> a; Just x -> b }  ⇒  let x = e in b",
  environment: (context) => new Knowledge(context),
  cases: {
    Define: (node, _, walk, context) => walk.children(node, new Knowledge(context)),
    Var: (node, known) => known.resolve(node),
    Lambda: (node, known, walk) => {
      known.markEvaluated(node.unlifted ?? []);
      return walk.children(node, known);
    },
    Let: (node, known, walk, { fresh }) => {
      const { name } = node.binding;
      const value = walk(node.binding.rhs, known);
      if (isAtom(value)) return walk(node.body, known.alias(name, value));
      return bindValue(name, value, known, fresh, (rhs) => ({
        ...node,
        binding: { ...node.binding, rhs },
        body: walk(node.body, known),
      }));
    },
    Case: (node, known, walk, context) => {
      const scrutinee = walk(node.scrutinee, known);
      const examine = (atom: Expr): Expr =>
        (known.isEvaluated(atom) ? chooseBranch(node, atom, known, walk, context) : undefined) ??
        learnFromBranches(node, atom, known, walk, context);
      if (isAtom(scrutinee) || (scrutinee.tag !== "Build" && scrutinee.tag !== "Lambda")) return examine(scrutinee);
      const name = context.fresh(node.binder);
      return bindValue(name, scrutinee, known, context.fresh, (rhs) => letIn(name, rhs, examine(variable(name))));
    },
  },
});
