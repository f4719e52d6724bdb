/** Every request that gets past this pass is met by one of those after it. */
import { Requested } from "../../ir/derive/requested.ts";
import { CONTAINER_CLASSES, VALUE_CLASSES } from "../../ir/derive/support/names.ts";
import { isOrdinary } from "../../ir/rename/support/ordinary.ts";
import { Derivable, Numbers } from "../../ir/shared/known-names.ts";
import { displayName } from "../../ir/shared/names.ts";
import { definePass } from "../kit/pass.ts";
import { isEnumeration } from "./support/constructors.ts";
import { classOf, type Derivation, derivationOf, refuse } from "./support/derivation.ts";

export const checkDerivable = definePass({
  name: "check-derivable",
  from: Requested,
  to: Requested,
  summary: "Reports a request to derive a class that has no recipe, or for a type that the recipe does not fit.",
  rule: "data T = A Int | B deriving Enum   ⇒   an error",
  cases: {
    Derive: (request, context) => {
      const derivation = derivationOf(request, context);
      const word = displayName(classOf(request));
      const obstacle = derivation && obstacleTo(derivation);
      if (!derivation)
        context.error(request, "cannot-derive", `\`${word}\` can only be derived for a data type or a newtype.`);
      else if (obstacle) refuse(derivation, obstacle);

      return request;
    },
  },
});

function obstacleTo({ className, request, data, constructors, args }: Derivation): string | undefined {
  const isOfValues = VALUE_CLASSES.includes(className);
  if (!isOfValues && !CONTAINER_CLASSES.includes(className)) {
    return `only these classes can: ${[...VALUE_CLASSES, ...CONTAINER_CLASSES].map(displayName).join(", ")}. Write the instance by hand`;
  }
  if (data.parameters.length - args.length !== (isOfValues ? 0 : 1)) {
    return `the instance must give the type all its arguments${isOfValues ? "" : " but the last"}`;
  }
  const unusual = isOfValues && request.origin === "deriving-clause" && constructors.find((each) => !isOrdinary(each));
  if (unusual) {
    return `\`${displayName(unusual.name)}\` has type variables, a context or a result type of its own. A standalone \`deriving instance\` may work`;
  }
  if (className === Numbers.Enum && !isEnumeration(constructors))
    return "that takes one or more constructors, all without fields";
  const needsSimpleShape = className === Numbers.Bounded || className === Derivable.Ix;
  if (needsSimpleShape && !isEnumeration(constructors) && constructors.length !== 1) {
    return "that takes either one constructor, or several that are all without fields";
  }
  return undefined;
}
