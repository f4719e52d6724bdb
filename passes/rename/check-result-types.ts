/** GADT syntax lets any type be written at the end of a signature, though only one will do. */
import { Associated } from "../../ir/rename/associated.ts";
import { Prim } from "../../ir/shared/known-names.ts";
import { counted, quoteName } from "../../ir/shared/show-type.ts";
import { splitTypeApp } from "../../ir/shared/types.ts";
import { defineWholePass } from "../kit/pass.ts";

export const checkResultTypes = defineWholePass({
  name: "check-result-types",
  from: Associated,
  to: Associated,
  summary:
    "Reports a constructor whose signature does not end in its own type, or a data type whose kind does not end in Type.",
  rule: "data T where K :: Int   ⇒   an error",
  run: (module, context) => {
    for (const { name, parameters, kind, variants } of module.decls.filter((decl) => decl.tag === "Data")) {
      if (kind && splitTypeApp(kind).name !== Prim.Type)
        context.error(kind, "kind-mismatch", "The kind of a data type must end in `Type`.");
      for (const variant of variants) {
        const result = variant.result && splitTypeApp(variant.result);
        if (!result || (result.name === name && result.args.length === parameters.length)) continue;
        const wanted = `${quoteName(name)}, applied to ${counted(parameters.length, "argument")}`;
        const message = `The signature of ${quoteName(variant.name)} must end in its own type: ${wanted}.`;
        context.error(variant.result, "wrong-result-type", message);
      }
    }
    return module;
  },
});
