/** An operator is applied like any other function. */

import { removed } from "../kit/grammar.ts";
import { NoSections } from "./no-sections.ts";

export class NoOperators extends NoSections.extend("NoOperators", { Expr: { Binary: removed } }) {}
