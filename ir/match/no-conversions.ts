/** A numeric conversion is a function like any other. */

import { removed } from "../kit/grammar.ts";
import { NoLists } from "./no-lists.ts";

export class NoConversions extends NoLists.extend("NoConversions", { Expr: { Conversion: removed } }) {}
