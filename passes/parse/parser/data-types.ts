/** `data`, `newtype` and `type` declarations. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Decl, Token, Type, TypeBinder } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import { closePragma } from "./bindings.ts";
import type { Cursor } from "./cursor.ts";
import { parseBlock } from "./layout.ts";
import { defined, nameAhead, parseDefined, parseName, parseOperator } from "./names.ts";
import {
  parseBinder,
  parseContext,
  parseForall,
  parseKindSignature,
  parseType,
  parseTypeApplication,
  parseTypeAtom,
  parseTypeChain,
  startsBinder,
  startsTypeAtom,
} from "./types.ts";

type Variant = Node<Surface, "Variant">;
type Field = Node<Surface, "Field">;

const FIELD_MARKS = new Set(["!", "~", "{-# UNPACK", "{-# NOUNPACK"]);

/** `T a b`, `a :+: b` or `(a :+: b) c`. */
export function parseTypeHead(cursor: Cursor): { name: string; parameters: TypeBinder[] } {
  if (cursor.at("family") || cursor.at("instance")) cursor.unsupported("TypeFamilies", "A type family");
  if (cursor.at("role") && cursor.peek(1).kind === "con") cursor.unsupported("RoleAnnotations", "A role annotation");
  const isInfix =
    startsBinder(cursor) &&
    cursor.finds(
      ({ kind, text }) => kind.endsWith("sym") || text === "`",
      ({ text }) => text === "=" || text === "where",
    );
  if (isInfix) {
    const left = parseBinder(cursor);
    cursor.require("TypeOperators", "An operator in a type");
    return { name: defined(cursor, parseOperator(cursor)), parameters: [left, parseBinder(cursor)] };
  }
  const [inner] = cursor.at("(") && !nameAhead(cursor) ? cursor.list("(", ")", () => parseTypeHead(cursor)) : [];
  const name = inner?.name ?? defined(cursor, parseName(cursor, cursor.at("(") ? undefined : "con"));
  return { name, parameters: [...(inner?.parameters ?? []), ...cursor.many(startsBinder, parseBinder)] };
}

export function parseTypeDeclaration(cursor: Cursor): Decl {
  const start = cursor.next();
  const { name, parameters } = parseTypeHead(cursor);
  if (parameters.length === 0 && cursor.accept("::")) {
    cursor.require("StandaloneKindSignatures", "A kind signature on its own", start);
    return { tag: "KindSignature", name, kind: parseType(cursor), span: cursor.since(start) };
  }
  cursor.expect("=", "after the parameters of a type synonym");
  return { tag: "TypeSynonym", name, parameters, body: parseType(cursor), span: cursor.since(start) };
}

export function parseData(cursor: Cursor): Decl {
  const start = cursor.next();
  const context = parseContext(cursor);
  if (context.length > 0) cursor.require("DatatypeContexts", "A context on a data type", start);
  const { name, parameters } = parseTypeHead(cursor);
  const kind = parseKindSignature(cursor);
  let variants: Variant[] = [];
  if (cursor.accept("=")) variants = cursor.separatedBy("|", () => parseVariant(cursor));
  else if (cursor.accept("where")) {
    cursor.require("GADTSyntax", "A `where` in a data declaration", cursor.previous);
    variants = parseBlock(cursor, parseSignedVariants, { until: "deriving" }).flat();
  }
  const deriving = cursor.accept("deriving") ? parseDerivedClasses(cursor) : [];
  const form = start.text === "data" ? "data" : "newtype";
  return { tag: "Data", name, form, parameters, kind, context, variants, deriving, span: cursor.since(start) };
}

export function rejectStrategy(cursor: Cursor): void {
  if (cursor.at("via")) cursor.unsupported("DerivingVia", "`deriving via`");
  if (["stock", "newtype", "anyclass", "deriving"].some((word) => cursor.at(word))) {
    cursor.unsupported("DerivingStrategies", "Choosing how to derive, or having several deriving clauses,");
  }
}

function parseDerivedClasses(cursor: Cursor): Type[] {
  rejectStrategy(cursor);
  const classes = cursor.at("(") ? cursor.list("(", ")", () => parseType(cursor)) : [parseTypeAtom(cursor)];
  const stray = classes.find(({ tag }) => tag === "TypeVar");
  if (stray) cursor.fail(stray, "`deriving` takes classes, whose names start with a capital letter.");
  rejectStrategy(cursor);
  return classes;
}

function parseVariant(cursor: Cursor): Variant {
  const start = cursor.peek();
  const [variables, context] = [parseForall(cursor), parseContext(cursor)];
  const variant = { tag: "Variant", variables, context } as const;
  const isOperator = ({ kind, text }: Token): boolean => kind === "consym" || text === "`";
  if (cursor.finds(isOperator, ({ text }) => text === "|" || text === "deriving")) {
    const left = parseField(cursor, parseTypeApplication);
    const name = defined(cursor, parseOperator(cursor));
    return {
      ...variant,
      name,
      fields: [left, parseField(cursor, parseTypeApplication)],
      infix: true,
      span: cursor.since(start),
    };
  }
  const name = parseDefined(cursor, "con");
  const startsField = (): boolean => startsTypeAtom(cursor) || FIELD_MARKS.has(cursor.peek().text);
  const fields = cursor.at("{")
    ? parseLabelledFields(cursor)
    : cursor.many(startsField, () => parseField(cursor, parseTypeAtom));
  return { ...variant, name, fields, infix: false, span: cursor.since(start) };
}

/** `A, B :: forall a. C a => a -> T a` */
function parseSignedVariants(cursor: Cursor): Variant[] {
  const start = cursor.peek();
  const names = cursor.separatedBy(",", () => parseDefined(cursor, "con"));
  cursor.expect("::", "after the name of a constructor");
  const [variables, context] = [parseForall(cursor), parseContext(cursor)];
  const labelled = cursor.at("{") ? parseLabelledFields(cursor) : undefined;
  if (labelled) cursor.expect("->", "after the fields of a constructor");
  const parts = cursor.separatedBy("->", () => parseField(cursor, parseTypeChain));
  const [result, span] = [parts.pop(), cursor.since(start)];
  if (result?.bang || (labelled && parts.length > 0))
    cursor.fail(result, "A constructor's signature ends in its plain data type.");
  return names.map((name) => ({
    tag: "Variant",
    name,
    variables,
    context,
    fields: labelled ?? parts,
    result: result?.type,
    infix: false,
    span,
  }));
}

function parseLabelledFields(cursor: Cursor): Field[] {
  const groups = cursor.list("{", "}", () => {
    const labels = cursor.separatedBy(",", () => parseName(cursor, "var"));
    cursor.expect("::", "after the name of a field");
    const field = parseField(cursor, parseType);
    return labels.map((label) => ({ ...field, label: defined(cursor, label), span: cursor.since(label) }));
  });
  return groups.flat();
}

function parseField(cursor: Cursor, parseItsType: (cursor: Cursor) => Type): Field {
  const start = cursor.peek();
  const pragma = cursor.accept("{-# UNPACK") ? "unpack" : cursor.accept("{-# NOUNPACK") ? "nounpack" : undefined;
  if (pragma) closePragma(cursor);
  const bang = cursor.accept("!") ? "strict" : cursor.accept("~") ? "lazy" : undefined;
  if (bang === "lazy") cursor.require("StrictData", "A `~` on a field", cursor.previous);
  return { tag: "Field", type: parseItsType(cursor), bang, pragma, span: cursor.since(start) };
}
