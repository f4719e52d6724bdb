/**
 * Building a value never evaluates anything. So a constructor with strict or unpacked fields gets a wrapper, an
 * ordinary function that does that work first, and every use of the constructor as a function goes through it.
 */
import { Reboxed } from "../../ir/constructors/reboxed.ts";
import { abstracted, built, evaluated, opened, variables } from "../../ir/constructors/support/build.ts";
import type { Node, Program } from "../../ir/kit/node.ts";
import { variable } from "../../ir/shared/core/build.ts";
import { derivedName } from "../../ir/shared/names.ts";
import { needsWrapper, slotsOf } from "../../ir/shared/representation.ts";
import type { Constructor } from "../../ir/shared/type-syntax.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

type Expr = Node<Reboxed, "Expr">;

export const makeWrappers = definePass({
  name: "make-wrappers",
  from: Reboxed,
  to: Reboxed,
  summary: "Gives each constructor with strict or unpacked fields a function that evaluates and unpacks them.",
  rule: "data T = T {-# UNPACK #-} !Int ![a]  ⇒  $WT = \\n xs -> case n of I# i -> let !ys = xs in T i ys",
  cases: {
    DataType: (decl, context) => [
      decl,
      ...decl.constructors.filter(needsWrapper).map((each) => wrapper(each, context)),
    ],
    Con: (node, context) =>
      needsWrapper(declarationsOf(context).constructorNamed(node.name)) ? variable(derivedName("$W", node.name)) : node,
  },
});

function wrapper(owner: Constructor, context: Context<Program<Reboxed>>): Node<Reboxed, "Define"> {
  const steps = slotsOf(declarationsOf(context), owner).map(({ words, product }) => {
    const param = context.fresh("field");
    if (product === undefined && words[0] === "lazy") return { param, stored: [param], around: (body: Expr) => body };
    const value = context.fresh("value");
    const stored = product === undefined ? [value] : words.map(() => context.fresh("part"));
    const around = (body: Expr): Expr =>
      product === undefined
        ? evaluated<Expr>(value, variable(param), body)
        : opened<Expr>(value, variable(param), { name: product, fields: stored }, body);
    return { param, stored, around };
  });
  const value = built(owner.name, variables(steps.flatMap((step) => step.stored)));
  const body = steps.reduceRight<Expr>((inner, step) => step.around(inner), value);
  const params = steps.map((step) => step.param);
  const name = derivedName("$W", owner.name);
  return { tag: "Define", binding: { tag: "Bind", name, inline: "compulsory", rhs: abstracted(params, body) } };
}
