/** The solver climbs from a class to its superclasses without counting its steps, so the climb must end. */

import { stronglyConnected } from "../../ir/shared/graph.ts";
import { quoteName, quoteNames } from "../../ir/shared/show-type.ts";
import { splitTypeApp } from "../../ir/shared/types.ts";
import { Desugared } from "../../ir/sugar/desugared.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkSuperclasses = defineWholePass({
  name: "check-superclasses",
  from: Desugared,
  to: Desugared,
  summary: "Rejects a class that is its own superclass.",
  rule: "class B a => A a;  class A a => B a  ⇒  an error",
  run: (module, context) => {
    const classes = module.decls.filter((decl) => decl.tag === "Class");
    const byName = new Map<string | undefined, (typeof classes)[number]>(classes.map((decl) => [decl.name, decl]));
    const components = stronglyConnected(classes, ({ superclasses }) =>
      superclasses.flatMap((each) => byName.get(splitTypeApp(each).name) ?? []),
    );
    for (const { members, recursive } of components) {
      const [first, ...others] = members;
      if (!recursive || !first) continue;
      const route = others.length === 0 ? "" : `, through ${quoteNames(others.map((decl) => decl.name))}`;
      context.error(first, "superclass-cycle", `${quoteName(first.name)} is its own superclass${route}.`);
    }
    return module;
  },
});
