/** Any import of the Prelude that is written, even a qualified or empty one, takes the place of this one. */
import { Gathered } from "../../ir/rename/gathered.ts";
import { isOn } from "../../ir/shared/extensions.ts";
import { defineWholePass } from "../kit/pass.ts";

export const importPrelude = defineWholePass({
  name: "import-prelude",
  from: Gathered,
  to: Gathered,
  summary: "Imports the Prelude, unless the module does so itself or has NoImplicitPrelude.",
  rule: "module M where   ⇒   module M where import Prelude",
  run: (module) => {
    if (!isOn(module, "ImplicitPrelude") || module.importList.some((each) => each.module === "Prelude")) return module;
    const prelude = { tag: "Import", module: "Prelude", qualified: false, hiding: false } as const;
    return { ...module, importList: [prelude, ...module.importList] };
  },
});
