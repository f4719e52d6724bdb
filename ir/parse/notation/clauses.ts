/** How clauses, guards and statements read. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import {
  align,
  block,
  equation,
  hardline,
  indent,
  join,
  Precedence,
  printName,
  words,
} from "../../shared/notation/common.ts";
import type { Surface } from "../surface.ts";

type Nodes = readonly AnyNode[];

interface AnyAlternative {
  readonly guards: Nodes;
  readonly body: AnyNode;
}

export interface AnyClause {
  readonly patterns: Nodes;
  readonly where: Nodes;
  readonly alternatives: readonly AnyAlternative[];
}

export function printLines(nodes: Nodes, print: Print): Doc {
  return join(
    hardline,
    nodes.map((node) => print(node)),
  );
}

/** A `do` starts on the line of whatever it is the body of. */
export function printBody(left: Doc, symbol: string, body: AnyNode, print: Print): Doc {
  return body.tag === "Do" ? [left, " ", symbol, " ", print(body)] : equation(left, symbol, print(body));
}

function printGuarded({ guards, body }: AnyAlternative, symbol: string, print: Print): Doc {
  const conditions =
    guards.length === 0
      ? "otherwise"
      : join(
          ", ",
          guards.map((guard) => print(guard)),
        );
  return printBody(["| ", conditions], symbol, body, print);
}

/** What follows the patterns of a clause. */
export function printRightSide(left: Doc, symbol: string, { where, alternatives }: AnyClause, print: Print): Doc {
  const [only, other] = alternatives;
  const sides =
    only && !other && only.guards.length === 0
      ? printBody(left, symbol, only.body, print)
      : [left, block(alternatives.map((each) => printGuarded(each, symbol, print)))];
  return [sides, where.length === 0 ? "" : indent([hardline, "where", block([printLines(where, print)])])];
}

export function printArguments({ patterns }: Pick<AnyClause, "patterns">, print: Print): Doc[] {
  return patterns.map((pattern) => print(pattern, Precedence.argument));
}

export function printEquations(name: string, clauses: readonly AnyClause[], print: Print): Doc[] {
  return clauses.map((clause) =>
    printRightSide(words([printName(name), ...printArguments(clause, print)]), "=", clause, print),
  );
}

export function printLet({ groups }: { readonly groups: Nodes }, print: Print): Doc {
  return ["let ", align(4, printLines(groups, print))];
}

export const clauseNotation: Notation<Surface> = {
  Clause: (clause, print) => {
    const [only, other] = clause.patterns;
    return printRightSide(only && !other ? print(only) : words(printArguments(clause, print)), "->", clause, print);
  },
  Alternative: (alternative, print) => printGuarded(alternative, "->", print),
  Test: ({ condition }, print) => print(condition),
  PatternGuard: ({ pattern, scrutinee }, print) => equation(print(pattern), "<-", print(scrutinee)),
  LetGuard: printLet,
  Perform: ({ action }, print) => print(action),
  BindResult: ({ pattern, action }, print) => printBody(print(pattern), "<-", action, print),
  LetStatement: printLet,
  Block: ({ decls }, print) => printLines(decls, print),
};
