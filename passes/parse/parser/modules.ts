/** A whole module: its header, its imports, and its declarations, each of which gets a try of its own. */

import type { Node, Program } from "../../../ir/kit/node.ts";
import type { Decl, Item } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import type { Tokens } from "../../../ir/parse/tokens.ts";
import { type Cursor, GaveUp } from "./cursor.ts";
import { parseDeclaration } from "./declarations.ts";
import { canStartItem, parseBlock } from "./layout.ts";
import { parseName } from "./names.ts";

type Import = Node<Surface, "Import">;

export function parseModule(cursor: Cursor, { file, extensions, options }: Program<Tokens>): Program<Surface> {
  const start = cursor.peek();
  const hasHeader = cursor.accept("module") !== undefined;
  const name = hasHeader ? parseModuleName(cursor) : "Main";
  const exportList = hasHeader && cursor.at("(") ? parseItems(cursor) : undefined;
  if (hasHeader) cursor.expect("where", "after the module's name and exports");
  const importList: Import[] = [];
  const decls: Decl[] = [];
  parseBlock(cursor, () =>
    recovering(cursor, () => {
      if (cursor.at("import") && decls.length > 0)
        cursor.fail(cursor.peek(), "Imports come before all other declarations.");
      if (cursor.at("import")) importList.push(parseImport(cursor));
      else decls.push(parseDeclaration(cursor));
      if (cursor.peek().kind !== "end" && !cursor.at(";") && !cursor.at("}"))
        cursor.expected("the end of the declaration");
    }),
  );
  if (cursor.upcoming.kind !== "end") cursor.expected("a declaration, in line with those before it");
  return { tag: "Module", name, file, extensions, options, exportList, importList, decls, span: cursor.since(start) };
}

/** After a fault, skips to the next declaration. Between explicit braces there is no telling where that is. */
function recovering(cursor: Cursor, parse: () => void): void {
  try {
    parse();
  } catch (thrown) {
    if (!(thrown instanceof GaveUp) || cursor.margin === 0) throw thrown;
    // A declaration that was cut short may well go on in the next line, which would only fail again.
    if (cursor.upcoming.kind !== "end") cursor.next();
    while (cursor.upcoming.kind !== "end" && (cursor.peek().kind !== "end" || !canStartItem(cursor.upcoming)))
      cursor.next();
  }
}

function parseModuleName(cursor: Cursor): string {
  return cursor.peek().kind === "con" ? cursor.next().text : cursor.expected("the name of a module");
}

function parseImport(cursor: Cursor): Import {
  const start = cursor.next();
  cursor.accept("safe");
  const before = cursor.accept("qualified");
  if (cursor.peek().kind === "literal") cursor.unsupported("PackageImports", "Naming a package");
  const module = parseModuleName(cursor);
  const after = before ? undefined : cursor.accept("qualified");
  if (after) cursor.require("ImportQualifiedPost", "`qualified` after the module's name", after);
  const alias = cursor.accept("as") && parseModuleName(cursor);
  const hiding = cursor.accept("hiding") !== undefined;
  const items = hiding || cursor.at("(") ? parseItems(cursor) : undefined;
  const stray = items?.find(({ namespace }) => namespace === "module");
  if (stray) cursor.fail(stray, "`module` belongs in an export list. To import another module, write another import.");
  return {
    tag: "Import",
    module,
    qualified: Boolean(before ?? after),
    alias,
    hiding,
    items,
    span: cursor.since(start),
  };
}

/** Spare commas are allowed. */
function parseItems(cursor: Cursor): Item[] {
  return cursor.list("(", ")", () => (cursor.at(",") || cursor.at(")") ? [] : [parseItem(cursor)])).flat();
}

function parseItem(cursor: Cursor): Item {
  const start = cursor.peek();
  const item = { tag: "Item", all: false } as const;
  if (cursor.accept("module"))
    return { ...item, namespace: "module", name: parseModuleName(cursor), span: cursor.since(start) };
  if (cursor.at("pattern") && ![",", ")"].includes(cursor.peek(1).text)) {
    cursor.require("PatternSynonyms", "`pattern` in a list of names", cursor.next());
    return { ...item, namespace: "pattern", name: parseName(cursor, "con").name, span: cursor.since(start) };
  }
  const isType = cursor.accept("type") !== undefined;
  const { kind, name, span } = parseName(cursor);
  if (kind === "var" && !isType) return { ...item, namespace: "value", name, span };
  if (!cursor.at("(")) return { ...item, namespace: "type", name, span };
  const listed = cursor.list("(", ")", () => cursor.accept("..")?.text ?? parseName(cursor).name);
  const members = listed.filter((member) => member !== "..");
  return { tag: "Item", namespace: "type", name, all: listed.includes(".."), members, span: cursor.since(start) };
}
