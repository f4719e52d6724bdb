/** A numeric conversion is a function like any other. */
import { NoLists } from "./39a-no-lists.ts";
import { removed } from "./kit/grammar.ts";

export class NoConversions extends NoLists.extend("NoConversions", { Expr: { Conversion: removed } }) {}
