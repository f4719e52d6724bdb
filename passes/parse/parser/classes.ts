/** Classes, instances and standalone deriving. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Decl } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import { closePragma, parseBinding } from "./bindings.ts";
import type { Cursor } from "./cursor.ts";
import { parseTypeHead, rejectStrategy } from "./data-types.ts";
import { parseBlock } from "./layout.ts";
import { nameAhead, parseDefined } from "./names.ts";
import { parseContext, parseForall, parseTypeChain, parseTypeVariable } from "./types.ts";

const OVERLAPS = ["overlapping", "overlappable", "overlaps", "incoherent"] as const;

export function parseClass(cursor: Cursor): Decl {
  const start = cursor.next();
  const superclasses = parseContext(cursor);
  const { name, parameters } = parseTypeHead(cursor);
  if (parameters.length !== 1) cursor.require("MultiParamTypeClasses", "A class without exactly one parameter", start);
  if (cursor.at("|")) cursor.require("FunctionalDependencies", "A functional dependency");
  const variables = (): string[] => cursor.many(() => cursor.peek().kind === "var", parseTypeVariable);
  const dependency = (): { from: string[]; to: string[] } => {
    const from = variables();
    cursor.expect("->", "in a functional dependency");
    return { from, to: variables() };
  };
  const dependencies = cursor.accept("|") ? cursor.separatedBy(",", dependency) : [];
  const body = parseBody(cursor, () => (cursor.at("{-# MINIMAL") ? parseMinimal(cursor) : parseMember(cursor)));
  return { tag: "ClassBlock", name, parameters, superclasses, dependencies, body, span: cursor.since(start) };
}

export function parseInstance(cursor: Cursor): Decl {
  const start = cursor.peek();
  const head = parseInstanceHead(cursor);
  const body = parseBody(cursor, () => {
    const member = parseMember(cursor);
    if (member.tag === "Signature") cursor.require("InstanceSigs", "A signature in an instance", member);
    if (member.tag === "Fixity")
      cursor.fail(member, "A method's fixity is declared with its class, not in an instance.");
    return member;
  });
  return { tag: "InstanceBlock", ...head, body, span: cursor.since(start) };
}

export function parseStandaloneDeriving(cursor: Cursor): Decl {
  const start = cursor.next();
  rejectStrategy(cursor);
  if (!cursor.at("instance"))
    cursor.expected("`instance` (a deriving clause must be indented, to be part of its data type)");
  cursor.require("StandaloneDeriving", "`deriving instance`", start);
  return { tag: "StandaloneDeriving", ...parseInstanceHead(cursor), span: cursor.since(start) };
}

function parseInstanceHead(cursor: Cursor): Omit<Node<Surface, "StandaloneDeriving">, "tag"> {
  cursor.next();
  const overlap = OVERLAPS.find((word) => cursor.accept(`{-# ${word.toUpperCase()}`));
  if (overlap) closePragma(cursor);
  return { variables: parseForall(cursor), context: parseContext(cursor), head: parseTypeChain(cursor), overlap };
}

function parseBody(cursor: Cursor, member: () => Decl): Decl[] {
  return cursor.accept("where") ? parseBlock(cursor, member) : [];
}

function parseMember(cursor: Cursor): Decl {
  if (cursor.at("type") || cursor.at("data") || cursor.at("newtype"))
    cursor.unsupported("TypeFamilies", "An associated type");
  if (cursor.at("default")) cursor.unsupported("DefaultSignatures", "A default signature");
  const member = parseBinding(cursor);
  return member.tag === "PatternEquation"
    ? cursor.fail(member, "A method is defined by its name, not by a pattern.")
    : member;
}

function parseMinimal(cursor: Cursor): Decl {
  const start = cursor.next();
  const choices = cursor.at("#-}") ? [[]] : parseChoices(cursor);
  closePragma(cursor);
  return { tag: "Minimal", choices, span: cursor.since(start) };
}

/** `a, (b | c)` is multiplied out to `a, b | a, c`. */
function parseChoices(cursor: Cursor): string[][] {
  const factor = (): string[][] =>
    nameAhead(cursor) ? [[parseDefined(cursor, "var")]] : cursor.list("(", ")", () => parseChoices(cursor)).flat();
  const product = (): string[][] =>
    cursor
      .separatedBy(",", factor)
      .reduce((left, right) => left.flatMap((some) => right.map((more) => [...some, ...more])));
  return cursor.separatedBy("|", product).flat();
}
