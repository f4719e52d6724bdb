import { definePass, type Node } from "lamina-nanopass";
import {
  type DataType,
  type Declarations,
  declarationsOf,
  WithFixedVariables,
  WithKinds,
} from "lamina-nanopass/haskell";

/** `labels` are those of the updated fields. */
function targetFor(
  _type: DataType,
  _labels: readonly string[],
  _declarations: Declarations,
): Node<WithFixedVariables, "DataTarget"> {
  throw new Error("TODO: find the constructors and the fixed variables");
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
