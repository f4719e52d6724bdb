/** Guards and right-hand sides, which equations and `case` alternatives share. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Clause, Expr, Guard, Pattern, Token } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import type { Cursor } from "./cursor.ts";
import { parseAnnotatedPattern } from "./patterns.ts";

type Alternative = Node<Surface, "Alternative">;

const IN_PATTERNS = new Set(["(", "(#", "[", "{", "_", "@", "`", "::"]);

/** Whether a pattern and `<-` come next. Arrows can be part of a pattern only within its type. */
function atGenerator(cursor: Cursor): boolean {
  let isInType = false;
  return cursor.finds(
    ({ text }) => text === "<-",
    ({ kind, text }) => {
      isInType ||= text === "::";
      return kind === "reserved" && !IN_PATTERNS.has(text) && !(isInType && (text === "->" || text === "=>"));
    },
  );
}

export function parseGuard(cursor: Cursor): Guard {
  const start = cursor.peek();
  if (cursor.accept("let")) {
    const groups = cursor.localBlock();
    if (!cursor.at("in")) return { tag: "LetGuard", groups, span: cursor.since(start) };
    return { tag: "Test", condition: parseLetBody(cursor, start, groups), span: cursor.since(start) };
  }
  if (!atGenerator(cursor)) return { tag: "Test", condition: cursor.expression(), span: cursor.since(start) };
  const pattern = parseAnnotatedPattern(cursor);
  cursor.expect("<-", "after a pattern");
  return { tag: "PatternGuard", pattern, scrutinee: cursor.expression(), span: cursor.since(start) };
}

export function parseLetBody(cursor: Cursor, keyword: Token, groups: readonly Node<Surface, "Group">[]): Expr {
  cursor.expect("in", `to go with the \`let\` at line ${keyword.span?.line}`);
  return { tag: "LetGroups", groups, body: cursor.expression(), span: cursor.since(keyword) };
}

export function parseGuardedBodies(cursor: Cursor, symbol: string): Alternative[] {
  return cursor.many(
    () => cursor.at("|"),
    () => {
      const bar = cursor.next();
      const guards = cursor.separatedBy(",", () => parseGuard(cursor));
      cursor.expect(symbol, "after a guard");
      return { tag: "Alternative", guards, body: cursor.expression(), span: cursor.since(bar) };
    },
  );
}

/** The rest of a clause that began at `start`. `symbol` comes before each body. */
export function parseRightSide(cursor: Cursor, start: Token, patterns: readonly Pattern[], symbol: "=" | "->"): Clause {
  const alternatives = parseGuardedBodies(cursor, symbol);
  if (alternatives.length === 0) {
    const sign = cursor.expect(symbol, symbol === "=" ? "after the left side of a definition" : "after a pattern");
    alternatives.push({ tag: "Alternative", guards: [], body: cursor.expression(), span: cursor.since(sign) });
  }
  const where = cursor.accept("where") ? cursor.localBlock() : [];
  return { tag: "Clause", patterns, where, alternatives, span: cursor.since(start) };
}
