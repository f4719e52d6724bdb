/** Matching is over: only flat cases and join points remain. Constructors are still those of the source. */
import * as z from "zod";
import { Core } from "./50-core.ts";
import { ref } from "./kit/fields.ts";
import { removed } from "./kit/grammar.ts";

const name = z.string();
const type = ref("Type");

export class Joined extends Core.extend("Joined", {
  Decl: {
    Export: removed,
    ForeignImport: { name, convention: name, entity: z.string(), type },
    ForeignExport: { convention: name, entity: z.string(), type, value: ref("Expr") },
  },
  Expr: {
    Build: removed,
    Prim: removed,
    Foreign: removed,
    /** Curried: it takes the dictionaries of its context, then its fields. A ConAlt binds the same. */
    Con: { name },
  },
}) {}
