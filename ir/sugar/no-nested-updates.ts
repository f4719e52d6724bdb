/** An update changes the fields of one record. */

import { removed } from "../kit/grammar.ts";
import { NoTuples } from "./no-tuples.ts";

export class NoNestedUpdates extends NoTuples.extend("NoNestedUpdates", {
  Expr: { NestedUpdate: removed },
  PathBind: removed,
}) {}
