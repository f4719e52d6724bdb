/** The context of an instance from a deriving clause is left empty here, for the pass of its class to fill in. */

import { Requested } from "../../ir/derive/requested.ts";
import { Described } from "../../ir/rename/described.ts";
import { Base } from "../../ir/shared/known-names.ts";
import { counted } from "../../ir/shared/show-type.ts";
import { applyType, splitTypeApp, typeCon, typeVar } from "../../ir/shared/types.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { argumentsExpected } from "./support/class-arity.ts";
import { cannotDerive } from "./support/derivation.ts";

export const stateInstanceHeads = definePass({
  name: "state-instance-heads",
  from: Described,
  to: Requested,
  summary: "Turns each deriving clause into a request for an instance, as standalone deriving is.",
  rule: "data T a b = … deriving (Eq, Functor)   ⇒   deriving instance Eq (T a b); deriving instance Functor (T a)",
  cases: {
    // Every type is Typeable already.
    StandaloneDeriving: (request) =>
      splitTypeApp(request.head).name === Base.Typeable
        ? []
        : { ...request, tag: "Derive", origin: "standalone-deriving" },
    DerivingClause: (clause, context) => {
      const { variables: own = [], body: wanted = clause.wanted } = clause.wanted.tag === "Forall" ? clause.wanted : {};
      const { name: className = "" } = splitTypeApp(wanted);
      if (className === Base.Typeable) return [];
      const parameters = declarationsOf(context).dataType(clause.name)?.parameters ?? [];
      const dropped = argumentsExpected(className, context);
      if (dropped > parameters.length) {
        const reason = `its instances are types that still lack ${counted(dropped, "argument")}`;
        context.error(clause, "cannot-derive", cannotDerive(className, clause.name, reason));
      }
      const variables = parameters.slice(0, parameters.length - dropped);
      const head = applyType(wanted, [typeCon(clause.name, ...variables.map(({ name }) => typeVar(name)))]);
      return { tag: "Derive", variables: [...own, ...variables], context: [], head, origin: "deriving-clause" };
    },
  },
});
