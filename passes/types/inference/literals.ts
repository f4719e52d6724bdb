/** Literals, as expressions and as patterns. An overloaded one carries the methods that it will need. */

import { Base, Numbers, Prim } from "../../../ir/shared/known-names.ts";
import { LIST } from "../../../ir/shared/names.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import type { Later } from "../solver/problems.ts";
import { constant, STRING, spine, type Term } from "../terms/term.ts";
import type { Checker, Expectation, Site } from "./checker.ts";
import { withProofs } from "./polymorphism.ts";
import { describeConstant } from "./wording.ts";

const UNBOXED = {
  int: Prim.UnboxedInt,
  word: Prim.UnboxedWord,
  char: Prim.UnboxedChar,
  double: Prim.UnboxedDouble,
  float: Prim.UnboxedFloat,
} as const;

const CONVERTERS = {
  Whole: [Numbers.fromInteger, Numbers.Num],
  Fraction: [Numbers.fromRational, Numbers.Fractional],
  Text: [Base.fromString, Base.IsString],
} as const;

/** A method of a class of one parameter, at `type`. */
export function method(checker: Checker, site: Site, name: string, className: string, type: Term): Later<Out<"Expr">> {
  const proof = checker.want(site, constant(className, type));
  return () => withProofs({ tag: "Var", name, span: site.at?.span }, [proof]);
}

type Literal = In<"Literal" | "PLiteral">;
type Overloading = Omit<Out<"Overloaded">, "tag">;

function siteOfLiteral(literal: Literal): Site {
  return { at: literal, subject: () => describeConstant(literal.value) };
}

function isString(checker: Checker, type: Term): boolean {
  const { name, args } = spine(type, checker.scope.known);
  return name === LIST && args.every((element) => spine(element).name === Prim.Char);
}

/** Undefined if the literal has a type of its own. */
function overload(checker: Checker, literal: Literal, expected: Expectation): Later<Overloading> | undefined {
  const { value, negated, span } = literal;
  const site = siteOfLiteral(literal);
  const isPlainText = value.tag === "Text" && (!checker.has("OverloadedStrings") || isString(checker, expected.type));
  if (value.tag === "Character" || value.tag === "Unboxed" || isPlainText) {
    const type = value.tag === "Text" ? STRING : constant(value.tag === "Unboxed" ? UNBOXED[value.kind] : Prim.Char);
    checker.equate(site, type, expected);
    return undefined;
  }
  const [converter, className] = CONVERTERS[value.tag];
  const convert = method(checker, site, converter, className, expected.type);
  const negate = negated ? method(checker, site, Numbers.negate, Numbers.Num, expected.type) : undefined;
  const type = checker.written(expected.type);
  return () => ({ value, type: type(), convert: convert(), negate: negate?.(), span });
}

export function checkLiteral(checker: Checker, literal: In<"Literal">, expected: Expectation): Later<Out<"Expr">> {
  const overloading = overload(checker, literal, expected);
  const { value, span } = literal;
  return () => (overloading ? { tag: "Overloaded", ...overloading() } : { tag: "Literal", value, span });
}

export function checkLiteralPattern(
  checker: Checker,
  literal: In<"PLiteral">,
  expected: Expectation,
): Later<Out<"Pattern">> {
  const overloading = overload(checker, literal, expected);
  if (!overloading) return () => ({ tag: "PLiteral", value: literal.value, span: literal.span });
  const equals = method(checker, siteOfLiteral(literal), Base.equals, Base.Eq, expected.type);
  return () => ({ tag: "POverloaded", ...overloading(), equals: equals() });
}

export function checkNPlusK(checker: Checker, pattern: In<"PNPlusK">, type: Term): Later<Out<"Pattern">> {
  const site = { at: pattern, subject: () => "this n+k pattern" };
  checker.want(site, constant(Numbers.Integral, type));
  const convert = method(checker, site, Numbers.fromInteger, Numbers.Num, type);
  const atLeast = method(checker, site, Base.atLeast, Base.Ord, type);
  const minus = method(checker, site, Numbers.minus, Numbers.Num, type);
  const written = checker.written(type);
  return () => ({ ...pattern, type: written(), convert: convert(), atLeast: atLeast(), minus: minus() });
}
