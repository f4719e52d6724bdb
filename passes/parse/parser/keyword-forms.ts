/** The expressions that start with a keyword and reach as far to the right as they can. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Clause, Expr, Guard, Token } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import { parseGuard, parseGuardedBodies, parseLetBody, parseRightSide } from "./clauses.ts";
import type { Cursor } from "./cursor.ts";
import { expectContinuation, parseBlock } from "./layout.ts";
import { parsePattern, parsePatternAtom, startsPatternAtom } from "./patterns.ts";

const FORMS: ReadonlyMap<string, (cursor: Cursor, keyword: Token) => Expr> = new Map([
  ["\\", parseLambda],
  ["let", (cursor, keyword) => parseLetBody(cursor, keyword, cursor.localBlock())],
  ["if", parseIf],
  ["case", parseCase],
  ["do", parseDo],
]);

export function startsKeywordForm(cursor: Cursor): boolean {
  return FORMS.has(cursor.peek().text);
}

export function parseKeywordForm(cursor: Cursor): Expr {
  return FORMS.get(cursor.peek().text)?.(cursor, cursor.next()) ?? cursor.expected("an expression");
}

function parseLambda(cursor: Cursor, keyword: Token): Expr {
  if (cursor.accept("case")) {
    cursor.require("LambdaCase", "`\\case`", keyword);
    return { tag: "LambdaCase", clauses: parseCaseClauses(cursor, keyword), span: cursor.since(keyword) };
  }
  const patterns = [parsePatternAtom(cursor), ...cursor.many(startsPatternAtom, parsePatternAtom)];
  cursor.expect("->", "after the parameters of a lambda");
  return { tag: "Lambda", patterns, body: cursor.expression(), span: cursor.since(keyword) };
}

function parseIf(cursor: Cursor, keyword: Token): Expr {
  if (cursor.at("|") || cursor.at("{")) return parseMultiWayIf(cursor, keyword);
  const condition = cursor.expression();
  expectContinuation(cursor, "then", "after the condition of an `if`");
  const yes = cursor.expression();
  expectContinuation(cursor, "else", "(every `if` has one)");
  return { tag: "If", condition, yes, no: cursor.expression(), span: cursor.since(keyword) };
}

/** A guard to the left of the first one belongs to an enclosing form. */
function parseMultiWayIf(cursor: Cursor, keyword: Token): Expr {
  cursor.require("MultiWayIf", "An `if` with guards", keyword);
  const parse = (): Node<Surface, "Alternative">[] => parseGuardedBodies(cursor, "->");
  const alternatives = cursor.at("{")
    ? cursor.list("{", "}", parse).flat()
    : cursor.withMargin(cursor.peek().indent - 1, parse);
  if (alternatives.length === 0) cursor.fail(keyword, "This `if` has no guards.");
  return { tag: "MultiWayIf", alternatives, span: cursor.since(keyword) };
}

function parseCase(cursor: Cursor, keyword: Token): Expr {
  const scrutinee = cursor.expression();
  cursor.expect("of", "after the subject of a `case`");
  return {
    tag: "Match",
    site: { kind: "case" },
    scrutinee,
    clauses: parseCaseClauses(cursor, keyword),
    span: cursor.since(keyword),
  };
}

function parseCaseClauses(cursor: Cursor, keyword: Token): Clause[] {
  const clauses = parseBlock(cursor, () => parseRightSide(cursor, cursor.peek(), [parsePattern(cursor)], "->"));
  if (clauses.length === 0) cursor.require("EmptyCase", "A `case` without alternatives", keyword);
  return clauses;
}

function parseDo(cursor: Cursor, keyword: Token): Expr {
  const lines = parseBlock(cursor, parseGuard, { mayAlign: true });
  const last = lines.pop() ?? cursor.fail(keyword, "This `do` block is empty. Its statements must be indented.");
  if (last.tag !== "Test") {
    if (cursor.peek().kind !== "end" && cursor.peek().kind !== "reserved") cursor.expected("the next statement");
    cursor.fail(last, "The last statement of a `do` block gives its result, so it must be an expression.");
  }
  return { tag: "Do", statements: lines.map(asStatement), last: last.condition, span: cursor.since(keyword) };
}

/** Statements are written just as guards are. */
function asStatement(guard: Guard): Node<Surface, "Statement"> {
  const { span } = guard;
  if (guard.tag === "Test") return { tag: "Perform", action: guard.condition, span };
  if (guard.tag === "LetGuard") return { tag: "LetStatement", groups: guard.groups, span };
  return { tag: "BindResult", pattern: guard.pattern, action: guard.scrutinee, span };
}
