/** Haskell 2010 cannot derive the classes of containers. Each has an extension, named after it. */
import { Requested } from "../../ir/derive/requested.ts";
import { CONTAINER_CLASSES } from "../../ir/derive/support/names.ts";
import { isOn, needsExtension } from "../../ir/shared/extensions.ts";
import { displayName } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";
import { classOf } from "./support/derivation.ts";

export const checkDerivingExtensions = defineWholePass({
  name: "check-deriving-extensions",
  from: Requested,
  to: Requested,
  summary: "Reports a request to derive Functor, Foldable or Traversable where its extension is off.",
  rule: "deriving Functor   ⇒   an error, under NoDeriveFunctor",
  run: (module, context) => {
    for (const request of module.decls.filter((decl) => decl.tag === "Derive")) {
      const word = displayName(classOf(request));
      if (!CONTAINER_CLASSES.includes(classOf(request)) || isOn(module, `Derive${word}`)) continue;
      context.recover(request, "missing-extension", needsExtension(`Deriving \`${word}\``, `Derive${word}`));
    }
    return module;
  },
});
