import { WithPrims } from "../../ir/43-with-prims.ts";
import { Boxed } from "../../ir/45-boxed.ts";
import { definePass } from "../kit/pass.ts";

export const desugarForeignImports = definePass({
  name: "desugar-foreign-imports",
  from: WithPrims,
  to: Boxed,
  summary: "Rejects the foreign declarations that are not primitives.",
  cases: {
    ForeignImport: (decl, context) => context.abort(decl, "unsupported", "ForeignFunctionInterface is not supported."),
    ForeignExport: (decl, context) => context.abort(decl, "unsupported", "ForeignFunctionInterface is not supported."),
  },
});
