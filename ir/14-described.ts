/** Every constructor has the one description that all later passes share, whichever syntax declared it. */
import { Associated } from "./13-associated.ts";
import { constructorSorts, typeDeclarations } from "./haskell/type-syntax.ts";
import { removed } from "./kit/grammar.ts";
import type { Notation } from "./kit/notation.ts";
import { printName } from "./notation/common.ts";
import { name, type } from "./surface/fields.ts";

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
