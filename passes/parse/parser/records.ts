/** What can follow an expression to work on its fields: `C { a = 1 }`, `r { a.b = 1 }` and `r.a`. */

import type { Node, Span } from "../../../ir/kit/node.ts";
import type { Expr } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import { unqualified } from "../../../ir/shared/names.ts";
import type { Cursor } from "./cursor.ts";
import { parseName } from "./names.ts";

interface Assignment {
  readonly label: string;
  readonly deeper: readonly string[];
  readonly value: Expr | undefined;
  readonly span: Span | undefined;
}

/** Fields in braces, perhaps ending in `..`. */
export function parseRecordFields<Field>(cursor: Cursor, field: () => Field): { fields: Field[]; wildcard: boolean } {
  let wildcard = false;
  const fields = cursor.list("{", "}", () => {
    if (!cursor.at("..")) return [field()];
    cursor.require("RecordWildCards", "A `..` among fields");
    cursor.next();
    wildcard = true;
    return cursor.at("}") ? [] : cursor.expected("`}` after `..`");
  });
  return { fields: fields.flat(), wildcard };
}

export function atFieldDot(cursor: Cursor): boolean {
  return cursor.at(".") && cursor.peek().spacing === "tight" && cursor.peek(1).kind === "var";
}

export function parseDottedLabel(cursor: Cursor): string {
  cursor.next();
  return cursor.next().text;
}

export function parseRecordSuffixes(cursor: Cursor, atom: Expr): Expr {
  for (let record = atom; ; ) {
    if (cursor.at("{")) record = parseBraces(cursor, record);
    else if (atFieldDot(cursor) && cursor.has("OverloadedRecordDot")) {
      record = { tag: "GetField", record, label: parseDottedLabel(cursor), span: cursor.since(atom) };
    } else return record;
  }
}

function parseAssignment(cursor: Cursor): Assignment {
  const field = parseName(cursor, "var");
  const deeper = cursor.many(atFieldDot, parseDottedLabel);
  if (deeper.length > 0) cursor.require("OverloadedRecordUpdate", "Updating a nested field", field);
  const value = cursor.accept("=") && cursor.expression();
  if (!value && !cursor.at(",") && !cursor.at("}")) cursor.expected("`=` after the name of a field");
  if (!value) cursor.require("NamedFieldPuns", "A field without `=`", field);
  return { label: field.name, deeper, value, span: cursor.since(field) };
}

function parseBraces(cursor: Cursor, record: Expr): Expr {
  const { fields: assignments, wildcard } = parseRecordFields(cursor, () => parseAssignment(cursor));
  const span = cursor.since(record);
  const nested = assignments.find(({ deeper }) => deeper.length > 0);
  const fields = assignments.map(
    ({ label, value, span }): Node<Surface, "FieldBind"> =>
      value ? { tag: "FieldBind", label, value, span } : { tag: "Pun", label, span },
  );
  if (record.tag === "Con") {
    if (nested)
      cursor.fail(nested, "A nested field can be updated, but a new record needs a whole value for each field.");
    return { tag: "Construct", name: record.name, fields, wildcard, span };
  }
  if (wildcard) cursor.fail({ span }, "`..` can fill in the fields of a constructor, but not of an update.");
  if (fields.length === 0) cursor.fail({ span }, "A record update needs at least one field.");
  return nested
    ? { tag: "NestedUpdate", record, updates: assignments.map(pathBind), span }
    : { tag: "Update", record, fields, span };
}

function pathBind({ label, deeper, value, span }: Assignment): Node<Surface, "PathBind"> {
  const pun: Expr = { tag: "Var", name: deeper.at(-1) ?? unqualified(label), span };
  return { tag: "PathBind", path: [label, ...deeper], value: value ?? pun, span };
}
