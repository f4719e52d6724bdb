/** Chains of operators have become trees. */
import * as z from "zod";
import { removed } from "../kit/grammar.ts";
import type { AnyNotation } from "../kit/notation.ts";
import { expressionNotation, printBinary } from "../parse/notation/expressions.ts";
import { bindings, expr } from "../parse/support/fields.ts";
import { Renamed } from "./renamed.ts";

const { Var, Con, App } = expressionNotation;

export class Associated extends Renamed.extend("Associated", {
  /** The groups of one `let` or `where` all see each other. Their order is the order of inference. */
  Group: { Group: { recursive: z.boolean(), bindings } },
  Expr: { Chain: removed, Binary: { left: expr, operator: expr, right: expr } },
  Pattern: { PChain: removed },
  Type: { TypeChain: removed },
}) {
  /** From here on, names are shown without their modules. */
  static override notation: AnyNotation = { Var, Con, App, Binary: printBinary };
}
