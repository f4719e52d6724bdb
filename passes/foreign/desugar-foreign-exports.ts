/** An export becomes a global whose value is a plain JavaScript function, and a note for the linker. */

import { shared } from "../../ir/constructors/support/build.ts";
import { Boxed } from "../../ir/foreign/boxed.ts";
import { NoImports } from "../../ir/foreign/no-imports.ts";
import { variable } from "../../ir/shared/core/build.ts";
import { definePass } from "../kit/pass.ts";
import { callback } from "./marshalling/callback.ts";
import type { Expr } from "./marshalling/conversions.ts";
import type { Crossing, Signature } from "./marshalling/signatures.ts";

const TYPESCRIPT_TYPES = {
  double: "number",
  float: "number",
  "code-point": "number",
  integer: "bigint",
  character: "string",
  string: "string",
  bool: "boolean",
  pointer: "unknown",
  unit: "void",
} as const;

export const desugarForeignExports = definePass({
  name: "desugar-foreign-exports",
  from: NoImports,
  to: Boxed,
  summary: "Turns each foreign export into a JavaScript function that boxes its arguments and unboxes its result.",
  rule: "foreign export half :: double -> double  ⇒  $export:half = callback (\\d -> case half (D# d) of D# r -> r)",
  cases: {
    ForeignExport: ({ name, entity, signature, value }, { fresh }) => {
      const fn = fresh("exported");
      const rhs = shared<Expr>(fn, value, callback(variable(fn), signature, false, fresh));
      return [
        { tag: "Define", binding: { tag: "Bind", name, inline: "never", rhs } },
        { tag: "Export", name, entity, signature: typeScriptType(signature) },
      ];
    },
  },
});

function typeScriptType({ parameters, result }: Signature): string {
  const typeOf = (crossing: Crossing): string =>
    crossing.tag === "Plain" ? TYPESCRIPT_TYPES[crossing.kind] : crossing.bits > 32 ? "number | bigint" : "number";
  return `(${parameters.map((crossing, i) => `arg${i + 1}: ${typeOf(crossing)}`).join(", ")}) => ${typeOf(result)}`;
}
