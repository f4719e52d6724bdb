/** A numeric conversion is a function like any other. */
import { NoLists } from "./55-no-lists.ts";
import { removed } from "./kit/grammar.ts";

export class NoConversions extends NoLists.extend("NoConversions", { Expr: { Conversion: removed } }) {}
