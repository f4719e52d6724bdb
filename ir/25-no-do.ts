/** Statements have become calls of `>>=` and `>>`. */
import { NoLabels } from "./24-no-labels.ts";
import { removed } from "./kit/grammar.ts";

export class NoDo extends NoLabels.extend("NoDo", { Expr: { Do: removed }, Statement: removed }) {}
