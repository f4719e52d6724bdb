/** Statements have become calls of `>>=` and `>>`. */

import { removed } from "../kit/grammar.ts";
import { NoLabels } from "./no-labels.ts";

export class NoDo extends NoLabels.extend("NoDo", { Expr: { Do: removed }, Statement: removed }) {}
