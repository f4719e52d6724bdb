/** The record dot has become `getField`. */
import { NoNestedUpdates } from "./22-no-nested-updates.ts";
import { removed } from "./kit/grammar.ts";

export class NoFieldAccess extends NoNestedUpdates.extend("NoFieldAccess", {
  Expr: { GetField: removed, Projection: removed },
}) {}
