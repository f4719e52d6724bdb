/**
 * In a copy of an overloaded function, the dictionaries are constants, so its methods can be selected and inlined.
 * Copies are specialised in turn. A recursive call finds the copy that is being made, which ends the process.
 */
import { Core } from "../../ir/optimise/core.ts";
import { namesUsedBy } from "../../ir/optimise/support/recursion.ts";
import { type Bind, call, type Decl, define, type Expr, variable } from "../../ir/optimise/support/syntax.ts";
import { displayName, isGlobal, unqualified } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";
import { rewrite, spannedLike } from "../kit/rewrite.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { select } from "./support/dictionaries.ts";
import { type OverloadedCall, overloadedCall, specialised } from "./support/overloaded-calls.ts";

/** Past this many copies in a module, calls keep their dictionaries. */
const MOST_COPIES = 400;

export const specialise = defineWholePass({
  name: "specialise",
  from: Core,
  to: Core,
  optional: true,
  summary: "Copies a top-level overloaded function, even an imported one, for each set of known dictionaries.",
  rule: "f $fOrdInt x  ⇒  $sf@OrdInt x    where $sf@OrdInt = (the body of f, with $fOrdInt for its parameter)",
  run: (module, context) => {
    const definitions = definitionsOf(context);
    const names = new Map<string, string>();
    const copies: Decl[] = [];

    function nameFor({ callee, label }: OverloadedCall): string {
      return definitions.unused(`${module.name}.$s${unqualified(callee.name).replace(/^\$/, "")}@${label}`);
    }

    function redirect(node: Expr): Expr {
      const expr = select(node, definitions) ?? node;
      const found = overloadedCall(expr, definitions);
      if (!found || !isGlobal(found.callee.name)) return expr;
      let name = names.get(found.key);
      if (name === undefined) {
        if (names.size >= MOST_COPIES) return expr;
        name = nameFor(found);
        names.set(found.key, name);
        context.remark(node, `${displayName(found.callee.name)} is copied for ${found.label}.`, {
          copy: unqualified(name),
        });
        const madeFrom = { name: found.callee.name, as: "specialisation" } as const;
        const made = { ...specialised(found, name, (local) => local), madeFrom };
        copies.push(spannedLike(Core, node, define(redirectIn(made))));
      }
      return call(variable(name), found.rest);
    }

    function isOverloaded(name: string): boolean {
      const { role, dictionaries } = definitions.summary(name) ?? {};
      return role === "selector" || Boolean(dictionaries);
    }

    function redirectIn(binding: Bind): Bind {
      if (binding.role === "dictionary" || ![...namesUsedBy(binding)].some(isOverloaded)) return binding;
      return rewrite(Core, binding, { App: (node) => redirect(call(node.fn, node.args)) });
    }

    const decls = module.decls.map((decl) => {
      if (decl.tag !== "Define") return decl;
      const binding = context.within(decl, () => redirectIn(decl.binding));
      return binding === decl.binding ? decl : { ...decl, binding };
    });
    return decls.every((decl, i) => decl === module.decls[i]) ? module : { ...module, decls: [...decls, ...copies] };
  },
});
