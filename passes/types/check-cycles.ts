/** Later passes expand synonyms and climb superclasses without counting their steps, so both must come to an end. */
import { Desugared } from "../../ir/20-desugared.ts";
import { stronglyConnected } from "../../ir/core/graph.ts";
import type { Type } from "../../ir/haskell/type-syntax.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { classOf } from "../../ir/types/classes.ts";
import { quoteName, quoteNames } from "../../ir/types/show-type.ts";
import { defineWholePass } from "../kit/pass.ts";

function namesIn(type: Type): string[] {
  const names: string[] = [];
  forEachNode(Desugared, type, (node) => {
    if (node.tag === "TypeCon") names.push(node.name);
  });
  return names;
}

export const checkCycles = defineWholePass({
  name: "check-cycles",
  from: Desugared,
  to: Desugared,
  summary: "Rejects a type synonym that contains itself, and a class that is its own superclass.",
  rule: "type T = [T]  ⇒  an error",
  run: (module, context) => {
    const decls = module.decls.filter((decl) => decl.tag === "TypeSynonym" || decl.tag === "Class");
    const byName = new Map(decls.map((decl) => [decl.name, decl]));
    const components = stronglyConnected(decls, (decl) => {
      const names = decl.tag === "Class" ? decl.superclasses.map(classOf) : namesIn(decl.body);
      return names.flatMap((name) => byName.get(name) ?? []);
    });
    for (const { members, recursive } of components) {
      const [first, ...others] = members;
      if (!recursive || !first) continue;
      const name = quoteName(first.name);
      const route = others.length === 0 ? "" : `, by way of ${quoteNames(others.map((decl) => decl.name))}`;
      if (first.tag === "Class") context.error(first, "superclass-cycle", `${name} is its own superclass${route}.`);
      else
        context.error(
          first,
          "synonym-cycle",
          `The synonym ${name} contains itself${route}. A \`newtype\` may do that.`,
        );
    }
    return module;
  },
});
