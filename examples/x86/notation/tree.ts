/** Trees print as source text, with a little more syntax for the forms that passes bring in. */
import type { AnyNode, Notation, Print } from "lamina-nanopass";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Monadic, Tested } from "../languages/flatten.ts";
import type { Source, Surface, Tokens } from "../languages/parse.ts";
import type { NoFor, Untyped } from "../languages/simplify.ts";
import { COMPARING, precedenceOf, UNARY } from "../syntax/precedence.ts";
import { braces, commas, lines, paragraphs, words } from "./layout.ts";

type Operands = { readonly left: AnyNode; readonly right: AnyNode };

const parenthesised = (isNeeded: boolean, doc: Doc): Doc => (isNeeded ? ["(", doc, ")"] : doc);
const typed = (type: string | undefined): string => (type ? `: ${type}` : "");

function infix(symbol: string, { left, right }: Operands, print: Print, around: number): Doc {
  const level = precedenceOf(symbol);
  const doc = [print(left, level === COMPARING ? level + 1 : level), ` ${symbol} `, print(right, level + 1)];
  return parenthesised(around > level, doc);
}

function choice({ test, yes, no }: Record<"test" | "yes" | "no", AnyNode>, print: Print, around: number): Doc {
  return parenthesised(around > 0, [print(test, 1), " ? ", print(yes), " : ", print(no)]);
}

function letIn(
  { name, value, body }: { name: string; value: AnyNode; body: AnyNode },
  print: Print,
  around: number,
): Doc {
  const isNested = value.tag === "LetIn" || value.tag === "Conditional";
  const binding = ["let ", name, " = ", parenthesised(isNested, print(value)), " in"];
  return parenthesised(around > 0, builders.group([binding, builders.line, print(body)]));
}

export const sourceNotation: Notation<Source> = { Source: ({ text }) => lines(text.split(/\r?\n/)) };

export const tokensNotation: Notation<Tokens> = {
  Tokens: ({ tokens }, print) => words(tokens.map((token) => print(token))),
  Token: ({ kind, text }) => (kind === "end" ? "end" : `${kind}‹${text}›`),
};

export const surfaceNotation: Notation<Surface> = {
  Program: ({ functions }, print) => paragraphs(functions.map((fn) => print(fn))),
  Function: ({ name, params, result, body }, print) => [
    ["fn ", name, "(", commas(params.map((param) => print(param))), ")", typed(result), " "],
    braces(body, print),
  ],
  Param: ({ name, type }) => [name, typed(type)],
  Let: ({ name, type, value }, print) => ["let ", name, typed(type), " = ", builders.indent(print(value)), ";"],
  Assign: ({ name, value }, print) => [name, " = ", builders.indent(print(value)), ";"],
  If: ({ test, yes, no }, print) => {
    const otherwise = no.length === 1 && no[0]?.tag === "If" ? print(no[0]) : braces(no, print);
    return ["if ", print(test), " ", braces(yes, print), no.length > 0 ? [" else ", otherwise] : ""];
  },
  While: ({ test, body }, print) => ["while ", print(test), " ", braces(body, print)],
  For: ({ name, from, to, body }, print) => [
    "for ",
    name,
    " in ",
    print(from),
    "..",
    print(to),
    " ",
    braces(body, print),
  ],
  Break: () => "break;",
  Continue: () => "continue;",
  Return: ({ value }, print) => (value ? ["return ", print(value), ";"] : "return;"),
  Print: ({ value }, print) => ["print(", print(value), ");"],
  Do: ({ value }, print) => [print(value), ";"],
  Integer: ({ value }) => String(value),
  Boolean: ({ value }) => String(value),
  Variable: ({ name }) => name,
  Negate: ({ operand }, print) => ["-", parenthesised(operand.tag === "Integer", print(operand, UNARY))],
  Not: ({ operand }, print) => ["!", print(operand, UNARY)],
  Arithmetic: (node, print, around) => infix(node.operator, node, print, around),
  Compare: (node, print, around) => infix(node.operator, node, print, around),
  And: (node, print, around) => infix("&&", node, print, around),
  Or: (node, print, around) => infix("||", node, print, around),
  Conditional: choice,
  Call: ({ callee, args }, print) => [callee, "(", commas(args.map((arg) => print(arg))), ")"],
  Read: () => "read()",
};

export const noForNotation: Notation<NoFor> = {
  While: ({ test, body, step }, print) => [
    ["while ", print(test), " ", braces(body, print)],
    step.length > 0 ? [" step ", braces(step, print)] : "",
  ],
};

export const untypedNotation: Notation<Untyped> = {
  Function: ({ name, params, body }, print) => ["fn ", name, "(", commas(params), ") ", braces(body, print)],
};

export const testedNotation: Notation<Tested> = { Always: ({ holds }) => String(holds), Decide: choice };

export const monadicNotation: Notation<Monadic> = { LetIn: letIn, LetInTest: letIn };
