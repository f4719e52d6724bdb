/**
 * A newtype is its field at run time, so the field's dictionary will do for it too. That is wrong for Show and
 * Read, which mention the constructor, and for Traversable, whose `f (t b)` may tell the two types apart.
 */
import { Requested } from "../../ir/derive/requested.ts";
import { isOn, needsExtension } from "../../ir/shared/extensions.ts";
import { Base, Derivable, Numbers } from "../../ir/shared/known-names.ts";
import { displayName } from "../../ir/shared/names.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { freeTypeVariables } from "../../ir/shared/types.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { type Derivation, derivationOf, instanceOf, instantiate, refuse } from "./support/derivation.ts";

const NEVER: readonly string[] = [Derivable.Show, Derivable.Read, Derivable.Traversable];
const WITHOUT_EXTENSION: readonly string[] = [Base.Eq, Base.Ord, Numbers.Bounded, Derivable.Ix];
const HAVE_OWN_PASS: readonly string[] = [...WITHOUT_EXTENSION, Base.Functor, Derivable.Foldable];

export const deriveNewtype = definePass({
  name: "derive-newtype",
  from: Requested,
  to: Requested,
  summary: "Gives a newtype the instance of the type that it wraps.",
  rule: "newtype P a = P (State Int a) deriving Monad   ⇒   instance Monad P via Monad (State Int)",
  cases: {
    Derive: (request, context) => {
      const derivation = derivationOf(request, context);
      if (derivation?.data.form !== "newtype" || NEVER.includes(derivation.className) || request.head.tag !== "TypeApp")
        return request;
      const { className } = derivation;
      const isAllowed = WITHOUT_EXTENSION.includes(className) || isOn(context.program, "GeneralizedNewtypeDeriving");
      const wrapped = wrappedType(derivation);
      if (isAllowed && wrapped) {
        const via: Type = { ...request.head, arg: instantiate(derivation, wrapped) };
        return { ...instanceOf(derivation, [], [via]), via };
      }
      if (HAVE_OWN_PASS.includes(className)) return request;
      if (!wrapped)
        return refuse(derivation, "its last parameter is not just the last argument of the type that it wraps");
      context.error(
        request,
        "missing-extension",
        needsExtension(`Deriving \`${displayName(className)}\``, "GeneralizedNewtypeDeriving"),
      );
      return [];
    },
  },
});

/** The field's type, less as many final arguments as the instance's head leaves out. */
function wrappedType({ data, args, context }: Derivation): Type | undefined {
  const field = data.constructors[0]?.fields[0];
  const dropped = data.parameters.slice(args.length).map(({ name }) => name);
  const reduced = dropped.reduceRight(
    (type: Type | undefined, name) =>
      type?.tag === "TypeApp" && type.arg.tag === "TypeVar" && type.arg.name === name ? type.fn : undefined,
    field && declarationsOf(context).expandSynonyms(field.type),
  );
  return reduced && freeTypeVariables(reduced).some((name) => dropped.includes(name)) ? undefined : reduced;
}
