/** Both ways to ask for a derived instance have become one: an instance that lacks its methods. */
import * as z from "zod";
import { Described } from "./14-described.ts";
import { removed } from "./kit/grammar.ts";
import type { Notation } from "./kit/notation.ts";
import { printInstanceHead } from "./notation/declarations.ts";
import { binders, overlap, type, types } from "./surface/fields.ts";

export class Requested extends Described.extend("Requested", {
  Decl: {
    DerivingClause: removed,
    StandaloneDeriving: removed,
    Derive: {
      variables: binders,
      context: types,
      head: type,
      origin: z.enum(["deriving-clause", "standalone-deriving"]),
      overlap,
    },
  },
}) {
  static override notation: Notation<Requested> = {
    Derive: (request, print) => ["deriving ", printInstanceHead(request, print)],
  };
}
