/** An operator is applied like any other function. */
import { NoSections } from "./19-no-sections.ts";
import { removed } from "./kit/grammar.ts";

export class NoOperators extends NoSections.extend("NoOperators", { Expr: { Binary: removed } }) {}
