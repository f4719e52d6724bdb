/** An update changes the fields of one record. */
import { NoTuples } from "./21-no-tuples.ts";
import { removed } from "./kit/grammar.ts";

export class NoNestedUpdates extends NoTuples.extend("NoNestedUpdates", {
  Expr: { NestedUpdate: removed },
  PathBind: removed,
}) {}
