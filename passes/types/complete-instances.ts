/** A default method is a function of the whole dictionary, so that it can call the instance's other methods. */

import { Base } from "../../ir/shared/known-names.ts";
import { displayName } from "../../ir/shared/names.ts";
import { classOf } from "../../ir/types/support/classes.ts";
import { defaultMethod } from "../../ir/types/support/dictionary-names.ts";
import type { Out } from "../../ir/types/support/syntax.ts";
import { Typed } from "../../ir/types/typed.ts";
import { definePass } from "../kit/pass.ts";
import { classesOf } from "./solver/classes.ts";

function overloaded(name: string, proof: Out<"Expr">): Out<"Expr"> {
  return { tag: "Instantiate", expr: { tag: "Var", name }, proofs: [proof] };
}

export const completeInstances = definePass({
  name: "complete-instances",
  from: Typed,
  to: Typed,
  summary: "Gives each instance all its methods: from the type under a newtype, from a default, or a failure.",
  rule: "instance Eq T where (==) = e  ⇒  instance Eq T where (==) = e;  (/=) = $dm/= {EqT}",
  cases: {
    Instance: ({ via, ...instance }, context) => {
      const { methods = [], defaults = [] } = classesOf(context).named(classOf(instance.head)) ?? {};
      const premises = instance.dictionaries.map((name) => ({ tag: "ByAssumption", name }) as const);
      const supply = (name: string): Out<"Expr"> => {
        if (via) return overloaded(name, via);
        if (defaults.includes(name))
          return overloaded(defaultMethod(name), { tag: "ByInstance", name: instance.name, premises });
        const place = `${context.program.file}:${instance.span?.line ?? 0}`;
        const value = `${place}: No instance nor default method for class operation ${displayName(name)}`;
        const message = { tag: "Literal", value: { tag: "Text", value } } as const;
        return { tag: "App", fn: { tag: "Var", name: Base.noMethodFail }, args: [message] };
      };
      const written = new Map(instance.methods.map((binding) => [binding.tag === "Bind" && binding.name, binding]));
      const complete = (name: string): Out<"Binding"> => written.get(name) ?? { tag: "Bind", name, rhs: supply(name) };
      return { ...instance, methods: methods.map(({ name }) => complete(name)) };
    },
  },
});
