/** Top-level declarations, told apart by their first word. */

import type { Decl } from "../../../ir/parse/support/syntax.ts";
import { unqualified } from "../../../ir/shared/names.ts";
import { parseBinding } from "./bindings.ts";
import { parseClass, parseInstance, parseStandaloneDeriving } from "./classes.ts";
import type { Cursor } from "./cursor.ts";
import { parseData, parseTypeDeclaration } from "./data-types.ts";
import { defined, parseName } from "./names.ts";
import { atPatternSynonym, parseComplete, parsePatternSynonym } from "./pattern-synonyms.ts";
import { parseType } from "./types.ts";

const BY_FIRST_WORD: ReadonlyMap<string, (cursor: Cursor) => Decl> = new Map([
  ["data", parseData],
  ["newtype", parseData],
  ["type", parseTypeDeclaration],
  ["class", parseClass],
  ["instance", parseInstance],
  ["deriving", parseStandaloneDeriving],
  ["default", parseDefault],
  ["foreign", parseForeign],
  ["{-# COMPLETE", parseComplete],
]);

const SAFETIES = ["safe", "unsafe", "interruptible"];

export function parseDeclaration(cursor: Cursor): Decl {
  const parse =
    BY_FIRST_WORD.get(cursor.peek().text) ?? (atPatternSynonym(cursor) ? parsePatternSynonym : parseBinding);
  return parse(cursor);
}

function parseDefault(cursor: Cursor): Decl {
  const start = cursor.next();
  return { tag: "Default", types: cursor.list("(", ")", () => parseType(cursor)), span: cursor.since(start) };
}

/** JavaScript has one thread, so all safeties are alike. */
function parseForeign(cursor: Cursor): Decl {
  const start = cursor.next();
  const isImport = cursor.accept("import") !== undefined;
  if (!isImport && !cursor.accept("export")) cursor.expected("`import` or `export` after `foreign`");
  const convention =
    cursor.peek().kind === "var" ? cursor.next().text : cursor.expected("a calling convention, such as `ccall`");
  if (isImport && SAFETIES.includes(cursor.peek().text) && cursor.peek(1).text !== "::") cursor.next();
  const { value } = cursor.peek();
  const entity = value?.tag === "Text" && cursor.next() ? value.value : "";
  const variable = parseName(cursor, "var");
  cursor.expect("::", "after the name in a foreign declaration");
  const [type, span] = [parseType(cursor), cursor.since(start)];
  if (isImport) return { tag: "ForeignImport", name: defined(cursor, variable), convention, entity, type, span };
  const exported = { tag: "Var", name: variable.name, span: variable.span } as const;
  return {
    tag: "ForeignExport",
    convention,
    entity: entity || unqualified(variable.name),
    type,
    value: exported,
    span,
  };
}
