/**
 * Each method gets a top-level name, so that the optimiser can turn `show $fShowT` into `$cShowT.show` without
 * copying any code, and drop the methods that nothing uses.
 */

import { NoInstances } from "../../ir/types/no-instances.ts";
import { type Bind, call, define, variable } from "../../ir/types/support/build.ts";
import { classOf } from "../../ir/types/support/classes.ts";
import { dictionaryConstructor, instanceField } from "../../ir/types/support/dictionary-names.ts";
import { WithDictionaries } from "../../ir/types/with-dictionaries.ts";
import { definePass } from "../kit/pass.ts";

export const desugarInstances = definePass({
  name: "desugar-instances",
  from: WithDictionaries,
  to: NoInstances,
  summary: "Turns an instance into a binding for each method and superclass, and a dictionary that holds them.",
  rule: "instance Eq a => Eq [a] where (==) = e  ⇒  $cEqList.== = \\d -> e;  $fEqList = \\d -> $DEq ($cEqList.== d) …",
  cases: {
    Instance: ({ name, head, dictionaries, superclasses, methods }) => {
      const fields = [
        ...superclasses.map((rhs, i): Bind => ({ tag: "Bind", name: `Super${i + 1}`, rhs })),
        ...methods.filter((method) => method.tag === "Bind"),
      ].map((field) => ({ ...field, name: instanceField(name, field.name) }));
      const contents = fields.map((field) => call(variable(field.name), dictionaries.map(variable)));
      const rhs = call({ tag: "Con", name: dictionaryConstructor(classOf(head)) }, contents);
      const dictionary: Bind = { tag: "Bind", name, role: "dictionary", rhs };
      return [dictionary, ...fields].map((binding) => define(binding, dictionaries));
    },
  },
});
