/** Printing for people. It never throws on invalid IR, because that is when a dump is needed most. */
import type { Doc } from "prettier";
import { builders, printer } from "prettier/doc";
import type { Language } from "../language.ts";
import type { AnyNode } from "../node.ts";
import type { AnyNotation, Print } from "../notation.ts";
import { isStackOverflow } from "../stack-overflow.ts";
import { DEEPEST_INDENT } from "./layout.ts";
import { atom, printSexp } from "./print-sexp.ts";

const { group, indent, join, line } = builders;

/** Wraps what a node printed as. */
export type Decorate = (node: AnyNode, doc: Doc) => Doc;

/** Uses the language's notation, then its ancestors', and a generic form for what those do not cover. */
export function printPretty(language: Language, root: AnyNode, width = 100, decorate?: Decorate): string {
  const notation = notationOf(language);
  const print: Print = (node, precedence) =>
    decorate ? decorate(node, printBare(node, precedence)) : printBare(node, precedence);
  const printBare: Print = (node, precedence = 0) => {
    // Remembered so that falling back does not print the children a second time at every level.
    const printed = new Map<AnyNode, Doc>();
    const printChild: Print = (child, inner) => {
      const doc = print(child, inner);
      printed.set(child, doc);
      return doc;
    };
    try {
      const doc = notation[node.tag]?.(node as never, printChild, precedence);
      if (doc !== undefined) return doc;
    } catch (thrown) {
      if (isStackOverflow(thrown)) throw thrown;
    }
    return generic(node, (child) => printed.get(child) ?? print(child));
  };
  const doc = withinIndent(print(root), DEEPEST_INDENT);
  try {
    return printer.printDocToString(doc, { printWidth: width, tabWidth: 2, useTabs: false }).formatted.trimEnd();
  } catch {
    return printSexp(language, root);
  }
}

/** Past `room` columns, nesting no longer indents. A long chain of lets would otherwise print as a vast triangle. */
function withinIndent(doc: Doc, room: number): Doc {
  if (Array.isArray(doc)) return doc.map((part) => withinIndent(part, room));
  if (typeof doc !== "object" || doc === null) return doc;
  if (doc.type === "fill") return { ...doc, parts: doc.parts.map((part) => withinIndent(part, room)) };
  if (doc.type === "group") return { ...doc, contents: withinIndent(doc.contents, room) };
  if (doc.type !== "indent" && doc.type !== "align") return doc;
  const left = room - (doc.type === "align" && typeof doc.n === "number" ? doc.n : 2);
  return left < 0 ? withinIndent(doc.contents, room) : { ...doc, contents: withinIndent(doc.contents, left) };
}

function notationOf(language: Language | undefined): AnyNotation {
  return language ? { ...notationOf(language.parent), ...language.notation } : {};
}

function generic(node: unknown, print: Print): Doc {
  const show = (value: unknown): Doc => {
    if (typeof value !== "object" || value === null) return atom(String(value));
    if (Array.isArray(value)) return group(["[", indent(join(line, value.map(show))), "]"]);
    return "tag" in value ? print(value as AnyNode) : generic(value, print);
  };
  if (typeof node !== "object" || node === null || Array.isArray(node)) return show(node);
  const { tag, span: _, ...fields } = node as Record<string, unknown>;
  const items = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? `:${name}` : show(value)));
  if (tag === undefined) return group(["{", indent(join(line, items)), "}"]);
  return group(["(", indent(join(line, [String(tag), ...items])), ")"]);
}
