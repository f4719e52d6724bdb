/** Printing for people. It never throws on invalid IR, because that is when a dump is needed most. */
import type { Doc } from "prettier";
import { printer } from "prettier/doc";
import { grammarOf, type Language } from "../language.ts";
import type { AnyNode } from "../node.ts";
import type { AnyNotation, Print } from "../notation.ts";
import { isStackOverflow } from "../stack-overflow.ts";
import { genericDoc } from "./generic-notation.ts";
import { DEEPEST_INDENT } from "./layout.ts";
import { printSexp } from "./print-sexp.ts";

/** Wraps what a node printed as. */
export type Decorate = (node: AnyNode, doc: Doc) => Doc;

/** A node this far below the last one that was put off is put off in turn, which keeps the stack shallow. */
const DEEPEST_CALL = 100;

/** Uses the language's notation, then its ancestors', and a generic form for what those do not cover. */
export function printPretty(language: Language, root: AnyNode, width = 100, decorate?: Decorate): string {
  const doc = withinIndent(docOf(language, root, decorate), DEEPEST_INDENT);
  try {
    return printer.printDocToString(doc, { printWidth: width, tabWidth: 2, useTabs: false }).formatted.trimEnd();
  } catch {
    return printSexp(language, root);
  }
}

/** The nodes that were put off on the way down to a place, the innermost first. */
interface Trail {
  readonly node: AnyNode;
  readonly outer: Trail | undefined;
}

function docOf(language: Language, root: AnyNode, decorate: Decorate | undefined): Doc {
  const grammar = grammarOf(language, "printPretty");
  const notation = notationOf(language);
  const putOff: (() => void)[] = [];
  let depth = 0;
  let trail: Trail | undefined;
  const printLater: Print = (node, precedence) => {
    for (let each = trail; each; each = each.outer) if (each.node === node) return "… (a node inside itself)";
    const hole: Doc[] = [];
    const longer = { node, outer: trail };
    putOff.push(() => {
      trail = longer;
      hole.push(print(node, precedence));
    });
    return hole;
  };
  const print: Print = (node, precedence) => {
    if (depth === DEEPEST_CALL) return printLater(node, precedence);
    depth++;
    const doc = printBare(node, precedence);
    depth--;
    return decorate ? decorate(node, doc) : doc;
  };
  const printBare: Print = (node, precedence = 0) => {
    // Remembered so that falling back does not print the children a second time at every level.
    const printed = new Map<AnyNode, Doc>();
    const printChild: Print = (child, inner) => {
      const doc = print(child, inner);
      printed.set(child, doc);
      return doc;
    };
    try {
      const doc = Object.hasOwn(notation, node.tag)
        ? notation[node.tag]?.(node as never, printChild, precedence)
        : undefined;
      if (doc !== undefined) return doc;
    } catch (thrown) {
      if (isStackOverflow(thrown)) throw thrown;
    }
    return genericDoc(grammar, node, (child) => printed.get(child) ?? print(child));
  };
  const doc = print(root);
  for (let work = putOff.pop(); work; work = putOff.pop()) work();
  return doc;
}

/** Past `room` columns, nesting no longer indents. A long chain of lets would otherwise print as a vast triangle. */
function withinIndent(root: Doc, room: number): Doc {
  const pending: { copy: Doc[]; room: number }[] = [];
  const copyOf = (parts: readonly Doc[], room: number): Doc[] => {
    const copy = [...parts];
    pending.push({ copy, room });
    return copy;
  };
  const limited = (doc: Doc, room: number): Doc => {
    if (Array.isArray(doc)) return copyOf(doc, room);
    if (typeof doc !== "object" || doc === null) return doc;
    if (doc.type === "fill") return { ...doc, parts: copyOf(doc.parts, room) };
    if (doc.type === "group") return { ...doc, contents: limited(doc.contents, room) };
    if (doc.type !== "indent" && doc.type !== "align") return doc;
    const left = room - (doc.type === "align" && typeof doc.n === "number" ? doc.n : 2);
    return left < 0 ? limited(doc.contents, room) : { ...doc, contents: limited(doc.contents, left) };
  };
  const result = limited(root, room);
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const [i, part] of next.copy.entries()) next.copy[i] = limited(part, next.room);
  }
  return result;
}

function notationOf(language: Language | undefined): AnyNotation {
  return language ? { ...notationOf(language.parent), ...language.notation } : {};
}
