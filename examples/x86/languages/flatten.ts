/** Expressions come apart into what a machine does in one go. */
import { changed, type Notation, ref, removed, type Scoping } from "lamina-nanopass";
import * as z from "zod";
import { runTree } from "../interpreters/tree.ts";
import { monadicNotation, testedNotation } from "../notation/tree.ts";
import { atom, comparison, expr, integer, name, test } from "./fields.ts";
import { NoVoid } from "./simplify.ts";

/** A test is a sort of its own. It gives no value: it only decides what runs next. */
export class Tested extends NoVoid.extend("Tested", {
  Statement: { If: changed({ test }), While: changed({ test }) },
  Expr: { Compare: removed, Conditional: changed({ test }) },
  Test: {
    Always: { holds: z.boolean() },
    Compare: { operator: comparison, left: expr, right: expr },
    Decide: { test, yes: test, no: test },
  },
}) {
  static override notation: Notation<Tested> = testedNotation;
  static override interpreter = runTree;
}

/** Monadic normal form, the relative of ANF in which a `let` may hold another: every operand is an atom. */
export class Monadic extends Tested.extend("Monadic", {
  Statement: { Return: { value: atom } },
  Atom: { Integer: { value: integer }, Variable: { name } },
  Expr: {
    Integer: removed,
    Variable: removed,
    Atom: ref("Atom"),
    Negate: { operand: atom },
    Arithmetic: changed({ left: atom, right: atom }),
    Call: changed({ args: z.array(atom) }),
    LetIn: { name, value: expr, body: expr },
  },
  Test: { Compare: changed({ left: atom, right: atom }), LetInTest: { name, value: expr, body: test } },
}) {
  static override notation: Notation<Monadic> = monadicNotation;
  static override interpreter = runTree;
  static override scoping: Scoping<Monadic> = {
    forms: {
      LetIn: { name: { binds: "variable", scope: ["body"] } },
      LetInTest: { name: { binds: "variable", scope: ["body"] } },
    },
  };
}
