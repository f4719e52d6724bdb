import { definePass, type Node } from "lamina-nanopass";
import {
  type DataType,
  type Declarations,
  declarationsOf,
  freeTypeVariables,
  typeVar,
  WithFixedVariables,
  WithKinds,
} from "lamina-nanopass/haskell";

function targetFor(
  type: DataType,
  labels: readonly string[],
  declarations: Declarations,
): Node<WithFixedVariables, "DataTarget"> {
  const rebuilt = type.constructors.filter(
    ({ fields }) => fields.filter(({ label = "" }) => labels.includes(label)).length === labels.length,
  );
  const mentioned = new Set<string>();
  for (const owner of rebuilt) {
    const kept = [...owner.context, ...owner.datatypeContext];
    for (const field of owner.fields) if (!labels.includes(field.label ?? "")) kept.push(field.type);
    for (const equality of owner.equalities) kept.push(typeVar(equality.variable), equality.type);
    for (const each of kept)
      for (const name of freeTypeVariables(declarations.expandSynonyms(each))) mentioned.add(name);
  }
  const fixed = [...mentioned].filter((variable) => type.parameters.some(({ name }) => name === variable));
  return {
    tag: "DataTarget",
    name: type.name,
    constructors: rebuilt.map(({ name }) => name).reverse(),
    fixed: fixed.map((variable) => ({ variable, because: "it is kept" })),
  };
}

export default definePass({
  name: "compute-fixed-tyvars",
  from: WithKinds,
  to: WithFixedVariables,
  summary: "Find the type variables that a record update cannot change.",
  cases: {
    Update: ({ record, fields, owners }, context) => {
      const declarations = declarationsOf(context);
      const labels = fields.map(({ label }) => label);
      const targets = owners.map((name): Node<WithFixedVariables, "UpdateTarget"> => {
        const declared = declarations.dataType(name);
        return declared ? targetFor(declared, labels, declarations) : { tag: "SynonymTarget", name };
      });
      return { tag: "Update", record, fields, targets };
    },
  },
});
