/** List comprehensions have become folds. */
import { NoDo } from "./18a-no-do.ts";
import { removed } from "./kit/grammar.ts";

export class NoComprehensions extends NoDo.extend("NoComprehensions", { Expr: { Comprehension: removed } }) {}
