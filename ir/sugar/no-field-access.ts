/** The record dot has become `getField`. */

import { removed } from "../kit/grammar.ts";
import { NoNestedUpdates } from "./no-nested-updates.ts";

export class NoFieldAccess extends NoNestedUpdates.extend("NoFieldAccess", {
  Expr: { GetField: removed, Projection: removed },
}) {}
