/** The context of an instance from a deriving clause is left empty here, for the pass of its class to fill in. */
import { Described } from "../../ir/14-described.ts";
import { Requested } from "../../ir/15-requested.ts";
import { classesIn, classParameterTable, type ParameterUse } from "../../ir/derive/class-table.ts";
import { displayName, moduleOf } from "../../ir/haskell/names.ts";
import { applyType, splitTypeApp, typeCon, typeVar } from "../../ir/haskell/types.ts";
import type { Program } from "../../ir/kit/node.ts";
import { Base } from "../../ir/known-names.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { Imports } from "../shared/services.ts";

type PassContext = Context<Program<Described>>;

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
      const dropped = argumentsExpected(className, new Set(), context);
      if (dropped > parameters.length) {
        const reason = `its instances are types that still lack ${dropped === 1 ? "an argument" : `${dropped} arguments`}`;
        context.error(
          clause,
          "cannot-derive",
          `\`${displayName(className)}\` cannot be derived for \`${displayName(clause.name)}\`, because ${reason}.`,
        );
      }
      const variables = parameters.slice(0, parameters.length - dropped);
      const head = applyType(wanted, [typeCon(clause.name, ...variables.map(({ name }) => typeVar(name)))]);
      return { tag: "Derive", variables: [...own, ...variables], context: [], head, origin: "deriving-clause" };
    },
  },
});

function ownClasses({ program }: PassContext): ReadonlyMap<string, ParameterUse> {
  return new Map(classesIn(program));
}

/** How many arguments the instances of a class still lack: none for Eq, one for Monad. */
function argumentsExpected(className: string, seen: Set<string>, context: PassContext): number {
  if (seen.has(className)) return 0;
  seen.add(className);
  const isOwn = moduleOf(className) === context.program.name;
  const use = isOwn
    ? context.derive(ownClasses).get(className)
    : context.use(Imports).find(classParameterTable, className);
  return use
    ? use.arguments || Math.max(0, ...use.passedTo.map((other) => argumentsExpected(other, seen, context)))
    : 0;
}
