/** Each of these languages has a form or two fewer than the one before. */
import { changed, type Notation, removed, type Scoping } from "lamina-nanopass";
import { runTree } from "../interpreters/tree.ts";
import { noForNotation, untypedNotation } from "../notation/tree.ts";
import { isRuntime } from "../support/runtime.ts";
import { Typed } from "./check.ts";
import { expr, names, statements } from "./fields.ts";

const inOrder = { sequential: true };

/** There is one kind of loop. Its `step` ends each lap, even one that is cut short by `continue`. */
export class NoFor extends Typed.extend("NoFor", {
  Statement: { For: removed, While: changed({ step: statements }) },
}) {
  static override notation: Notation<NoFor> = noForNotation;
  static override interpreter = runTree;
  static override scoping: Scoping<NoFor> = { forms: { While: { body: inOrder, step: inOrder } } };
}

/** `?:` is the only expression that chooses. */
export class NoLogic extends NoFor.extend("NoLogic", { Expr: { Not: removed, And: removed, Or: removed } }) {}

/** Reading and printing are calls. */
export class NoBuiltIns extends NoLogic.extend("NoBuiltIns", {
  Statement: { Print: removed },
  Expr: { Read: removed },
}) {
  static override scoping: Scoping<NoBuiltIns, "function"> = { spaces: { function: { external: isRuntime } } };
}

/** Every value is a number: false is 0, and true is 1. */
export class Untyped extends NoBuiltIns.extend("Untyped", {
  Function: { Function: changed({ params: names, result: removed }) },
  Param: removed,
  Statement: { Let: changed({ type: removed }) },
  Expr: { Boolean: removed },
}) {
  static override notation: Notation<Untyped> = untypedNotation;
  static override interpreter = runTree;
  static override scoping: Scoping<Untyped, "variable" | "function"> = {
    forms: {
      Function: {
        name: { binds: "function", exported: true },
        params: { binds: "variable", scope: ["body"] },
        body: inOrder,
      },
    },
  };
}

/** Every function returns a number, and every call's number goes somewhere. */
export class NoVoid extends Untyped.extend("NoVoid", { Statement: { Do: removed, Return: { value: expr } } }) {
  static override interpreter = runTree;
}
