/** The solver climbs from a class to its superclasses without counting its steps, so the climb must end. */
import { Desugared } from "../../ir/30-desugared.ts";
import { stronglyConnected } from "../../ir/core/graph.ts";
import { classOf } from "../../ir/types/classes.ts";
import { quoteName, quoteNames } from "../../ir/types/show-type.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkSuperclasses = defineWholePass({
  name: "check-superclasses",
  from: Desugared,
  to: Desugared,
  summary: "Rejects a class that is its own superclass.",
  rule: "class B a => A a;  class A a => B a  ⇒  an error",
  run: (module, context) => {
    const classes = module.decls.filter((decl) => decl.tag === "Class");
    const byName = new Map(classes.map((decl) => [decl.name, decl]));
    const components = stronglyConnected(classes, ({ superclasses }) =>
      superclasses.flatMap((each) => byName.get(classOf(each)) ?? []),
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
