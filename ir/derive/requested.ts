/** Both ways to ask for a derived instance have become one: an instance that lacks its methods. */
import * as z from "zod";
import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import { printInstanceHead } from "../parse/notation/declarations.ts";
import { binders, overlap, type, types } from "../parse/support/fields.ts";
import { Described } from "../rename/described.ts";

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
