/** How matrices and the trees of groups read. Each group's branches hang below it, and `else` lines up with `try`. */
import type { Doc } from "prettier";
import type { AnyNotation, Notation } from "../../kit/notation.ts";
import { coreNotation, printLiteral } from "../../shared/core/notation.ts";
import {
  align,
  block,
  equation,
  hardline,
  join,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  words,
} from "../../shared/notation/common.ts";
import type { Grouped } from "../grouped.ts";
import type { Matrices } from "../matrices.ts";
import type { NoGuards } from "../no-guards.ts";
import { printOverloaded } from "./patterns.ts";

function tree(head: readonly Doc[], branches: readonly Doc[], precedence: number): Doc {
  return parenthesise(precedence > Precedence.open, [words(head), block(branches)]);
}

const matrices: Notation<Matrices> = {
  Matrix: ({ subjects, rows }, print, precedence) =>
    tree(
      ["match", ...subjects.map(printName)],
      rows.map((row) => print(row)),
      precedence,
    ),
  Else: ({ alternatives }, print, precedence) => {
    const tries = alternatives.map((each, i) => [i === 0 ? "try  " : "else ", align(5, print(each))]);
    return parenthesise(precedence > Precedence.open, join(hardline, tries));
  },
  Fail: () => "fail",
  Clause: ({ patterns, where, alternatives }, print) => [
    words(patterns.map((each) => print(each, Precedence.argument))),
    block(alternatives.map((each) => print(each))),
    where.length === 0 ? "" : block([["where", block(where.map((each) => print(each)))]]),
  ],
  Alternative: ({ guards, body }, print) =>
    equation(
      guards.length === 0
        ? "|"
        : [
            "| ",
            join(
              ", ",
              guards.map((each) => print(each)),
            ),
          ],
      "->",
      print(body),
    ),
};

const rows: Notation<NoGuards> = {
  Row: ({ patterns, body }, print) =>
    equation(words(["|", ...patterns.map((each) => print(each, Precedence.argument))]), "->", print(body)),
};

const grouped: Notation<Grouped> = {
  ConstructorGroup: ({ subject, branches }, print, precedence) =>
    tree(
      ["constructor of", printName(subject)],
      branches.map(({ name, fields, body }) =>
        equation(namedApplication(name, fields, printName, 0), "->", print(body)),
      ),
      precedence,
    ),
  LiteralGroup: ({ subject, branches }, print, precedence) =>
    tree(
      ["literal of", printName(subject)],
      branches.map((branch) => equation(printLiteral(branch), "->", print(branch.body))),
      precedence,
    ),
  OverloadedGroup: (group, print, precedence) =>
    tree(
      ["overloaded", printName(group.subject), "==", printOverloaded(group, print)],
      [print(group.body)],
      precedence,
    ),
  NPlusKGroup: ({ subject, difference, k, body }, print, precedence) =>
    tree(["n+k", printName(subject), "=", printName(difference), "+", k], [print(body)], precedence),
  ViewGroup: ({ subject, view, result, body }, print, precedence) =>
    tree(
      ["view", printName(result), "=", print(view, Precedence.applied), printName(subject)],
      [print(body)],
      precedence,
    ),
  BangGroup: ({ subject, body }, print, precedence) => tree(["bang", printName(subject)], [print(body)], precedence),
};

const { Let, LetRec, Case, ConAlt, LitAlt, Define, Bind } = coreNotation;
export const matricesNotation: AnyNotation = { ...matrices, Let, Case, ConAlt, LitAlt, Bind };
export const rowNotation: AnyNotation = rows;
export const nestedLetsNotation: AnyNotation = { Define, LetRec };
export const groupedNotation: AnyNotation = grouped;
