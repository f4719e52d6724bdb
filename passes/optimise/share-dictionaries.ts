/** A dictionary that is made of other dictionaries is built by a call. If they are constants, once is enough. */
import { Core } from "../../ir/66-core.ts";
import { bind, type Decl, define, type Module, variable } from "../../ir/core/syntax.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { asConstant } from "./support/dictionaries.ts";

/** The new definitions, by the keys of their dictionaries. */
type Shared = Map<string, { readonly name: string; readonly decl: Decl }>;

function nameFor(label: string, shared: Shared, context: Context<Module>): string {
  const taken = new Set([...shared.values()].map(({ name }) => name));
  let name = `${context.program.name}.$d@${label}`;
  while (taken.has(name) || definitionsOf(context).summary(name)) name += "'";
  return name;
}

export const shareDictionaries = defineTopDownPass({
  name: "share-dictionaries",
  from: Core,
  to: Core,
  optional: true,
  summary: "Moves each constant dictionary that is still built at run time to the top level.",
  rule: "\\x -> f ($fEqList $fEqChar) x  ⇒  \\x -> f d x    where d = $fEqList $fEqChar",
  environment: (): Shared => new Map(),
  cases: {
    Module: (node, shared, walk) => {
      const decls = walk.all(node.decls, shared);
      return { ...node, decls: [...decls, ...[...shared.values()].map(({ decl }) => decl)] };
    },
    // Importers look into these, and must still find the dictionaries there.
    Define: (node, shared, walk) => (node.binding.role ? node : walk.children(node, shared)),
    App: (node, shared, walk, context) => {
      const constant = asConstant(node, definitionsOf(context));
      if (constant?.expr.tag !== "App") return constant?.expr ?? walk.children(node, shared);
      const name = shared.get(constant.key)?.name ?? nameFor(constant.label, shared, context);
      shared.set(constant.key, { name, decl: define(bind(name, constant.expr)) });
      return variable(name);
    },
  },
});
