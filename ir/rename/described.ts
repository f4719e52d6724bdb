/** Every constructor has the one description that all later passes share, whichever syntax declared it. */

import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import { name, type } from "../parse/support/fields.ts";
import { printName } from "../shared/notation/common.ts";
import { constructorSorts, typeDeclarations } from "../shared/type-syntax.ts";
import { Associated } from "./associated.ts";

export class Described extends Associated.extend("Described", {
  Decl: {
    Data: removed,
    DataType: typeDeclarations.DataType,
    /** `wanted` is a class, with all its arguments but the last. A `forall` binds any variables of its own. */
    DerivingClause: { name, wanted: type },
  },
  Variant: removed,
  Constructor: constructorSorts.Constructor,
}) {
  static override notation: Notation<Described> = {
    DerivingClause: ({ name, wanted }, print) => ["deriving ", print(wanted), " for ", printName(name)],
  };
}
