/**
 * A top-level constant lives as long as the program, and so does every cell of a list that it names. As a local of
 * `main`, it is freed when `main` is done with it. That repeats no work, provided that `main` runs once.
 */

import { Saturated } from "../../ir/emit/saturated.ts";
import { substituteNames } from "../../ir/kit/binding/rename.ts";
import { required } from "../../ir/kit/required.ts";
import { copy } from "../../ir/optimise/support/copy.ts";
import { groupsOf, namesUsedBy } from "../../ir/optimise/support/recursion.ts";
import { isStaticValue } from "../../ir/optimise/support/summaries.ts";
import {
  type Bind,
  bind,
  bindingsOf,
  type Expr,
  type Fresh,
  type Module,
  splitLambda,
  variable,
} from "../../ir/optimise/support/syntax.ts";
import { entryOf } from "../../ir/shared/module-header.ts";
import { unqualified } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";
import { spannedLike } from "../kit/rewrite.ts";

/** The thunks that only `main` and other such thunks use, each after those that it uses. */
function constantsOfMain(module: Module, main: string): Bind[] {
  const shared = new Set(module.decls.filter((decl) => decl.tag === "Export").map(({ name }) => name));
  const wanted = new Set<string>();
  const found: Bind[] = [];
  // Users come before what they use, so all of a constant's uses have been seen by the time that it is reached.
  for (const { members, recursive } of groupsOf(bindingsOf(module)).toReversed()) {
    for (const member of members) {
      if (member.name === main && (recursive || shared.has(main))) return [];
      const isThunk = !isStaticValue(member.rhs) && !member.role && members.length === 1;
      const moves = isThunk && wanted.has(member.name) && !shared.has(member.name);
      if (moves) found.push(member);
      for (const name of namesUsedBy(member)) (moves || member.name === main ? wanted : shared).add(name);
    }
  }
  return found.toReversed();
}

function withLocals(main: Bind, constants: readonly Bind[], fresh: Fresh): Bind {
  const locals = new Map(constants.map(({ name }) => [name, variable(fresh(unqualified(name).replace(/\./g, "_")))]));
  const { body } = splitLambda(main.rhs);
  const inner = constants.reduceRight(
    (rest: Expr, constant): Expr => {
      const binding = bind(
        required(locals.get(constant.name), "a local for each constant").name,
        copy(constant.rhs, fresh, locals),
      );
      return { tag: "LetRec", bindings: [spannedLike(Saturated, constant, binding)], body: rest };
    },
    substituteNames(Saturated, body, { variable: [...locals].map(([global, local]) => [global, local.name]) }),
  );
  return { ...main, rhs: main.rhs.tag === "Lambda" ? { ...main.rhs, body: inner } : inner };
}

export const localiseConstants = defineWholePass({
  name: "localise-constants",
  from: Saturated,
  to: Saturated,
  summary: "Moves the top-level constants that only main uses into main, where they can be freed.",
  rule: "xs = e;  main = print (sum xs)  ⇒  main = let xs = e in print (sum xs)",
  run: (module, context) => {
    const main = entryOf(module);
    const constants = main === undefined ? [] : constantsOfMain(module, main);
    if (constants.length === 0) return module;
    const moved = new Set(constants);
    const decls = module.decls
      .filter((decl) => decl.tag !== "Define" || !moved.has(decl.binding))
      .map((decl) => {
        if (decl.tag !== "Define" || decl.binding.name !== main) return decl;
        return context.within(decl, () =>
          spannedLike(Saturated, decl, { ...decl, binding: withLocals(decl.binding, constants, context.fresh) }),
        );
      });
    return { ...module, decls };
  },
});
