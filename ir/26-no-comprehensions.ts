/** List comprehensions have become folds. */
import { NoDo } from "./25-no-do.ts";
import { removed } from "./kit/grammar.ts";

export class NoComprehensions extends NoDo.extend("NoComprehensions", { Expr: { Comprehension: removed } }) {}
