/** List comprehensions have become folds. */

import { removed } from "../kit/grammar.ts";
import { NoDo } from "./no-do.ts";

export class NoComprehensions extends NoDo.extend("NoComprehensions", { Expr: { Comprehension: removed } }) {}
