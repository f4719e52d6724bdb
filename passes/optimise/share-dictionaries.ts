/** A dictionary that is made of other dictionaries is built by a call. If they are constants, once is enough. */

import { Core } from "../../ir/optimise/core.ts";
import { type Bind, bind, define, variable } from "../../ir/optimise/support/syntax.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { asConstant } from "./support/dictionaries.ts";

/** The new definitions, by the keys of their dictionaries. */
type Shared = Map<string, Bind>;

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
      return { ...node, decls: [...decls, ...[...shared.values()].map(define)] };
    },
    // Importers look into these, and must still find the dictionaries there.
    Define: (node, shared, walk) => (node.binding.role ? node : walk.children(node, shared)),
    App: (node, shared, walk, context) => {
      const constant = asConstant(node, definitionsOf(context));
      if (constant?.expr.tag !== "App") return constant?.expr ?? walk.children(node, shared);
      const definitions = definitionsOf(context);
      const name = shared.get(constant.key)?.name ?? definitions.unused(`${context.program.name}.$d@${constant.label}`);
      const binding = bind(name, constant.expr);
      shared.set(constant.key, binding);
      definitions.add(binding);
      return variable(name);
    },
  },
});
