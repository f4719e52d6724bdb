import type { Doc } from "prettier";
import type { Notation } from "../../kit/notation.ts";
import type { Core } from "../../optimise/core.ts";
import type { Bind, Literal } from "../../optimise/support/syntax.ts";
import {
  align,
  application,
  block,
  equation,
  hardline,
  join,
  namedApplication,
  Precedence,
  parenthesise,
  printModule,
  printName,
  quoted,
  words,
} from "../notation/common.ts";
import { typeNotation } from "../notation/types.ts";

const SUFFIXES = { int: "#", word: "##", integer: "n", double: "##", float: "#" } as const;

export function printLiteral({ kind, value }: Literal): string {
  if (kind === "string") return quoted(value, '"');
  if (kind === "char") return `${quoted(String.fromCodePoint(Number(value)), "'")}#`;
  const needsPoint = (kind === "double" || kind === "float") && /^-?\d+$/.test(value);
  return `${value}${needsPoint ? ".0" : ""}${SUFFIXES[kind]}`;
}

function printDemand(isStrict: boolean, fields: readonly string[] = []): string {
  return isStrict ? `S${fields.length > 0 ? `(${fields.join(" ")})` : ""}` : "L";
}

/** What the source and the analyses have said about a binding. */
function printNotes({ inline, occurs, loopBreaker, guidance, strictIn, strictFields }: Bind): Doc {
  const notes = [
    inline && { always: "INLINE", never: "NOINLINE", compulsory: "compulsory" }[inline],
    occurs,
    loopBreaker && "loop breaker",
    guidance &&
      (guidance.size === undefined
        ? "too big"
        : `size ${guidance.size} [${guidance.argDiscounts}] ${guidance.resultDiscount}`),
    strictIn && `demands ${strictIn.map((isStrict, i) => printDemand(isStrict, strictFields?.[i])).join("")}`,
  ].filter((note) => typeof note === "string");
  return notes.length === 0 ? "" : ` {- ${notes.join(", ")} -}`;
}

function letIn(keyword: string, bindings: readonly Doc[], body: Doc, precedence: number): Doc {
  const head = [keyword, " ", align(keyword.length + 1, join(hardline, [...bindings]))];
  return parenthesise(precedence > Precedence.open, [head, " in", hardline, body]);
}

export const coreNotation: Notation<Core> = {
  ...typeNotation,
  Module: printModule,
  Define: ({ binding }, print) => print(binding),
  Export: ({ name, entity }) => words(["export", quoted(entity, '"'), "=", printName(name)]),
  Bind: (bind, print) => equation([printName(bind.name), printNotes(bind)], "=", print(bind.rhs)),

  Var: ({ name }) => printName(name),
  Lit: (literal, _, precedence) =>
    parenthesise(
      literal.kind !== "string" && literal.value.startsWith("-") && precedence > Precedence.open,
      printLiteral(literal),
    ),
  App: ({ fn, args }, print, precedence) => {
    if (fn.tag === "Var") return namedApplication(fn.name, args, print, precedence);
    const printed = args.map((arg) => print(arg, Precedence.argument));
    return application(print(fn, Precedence.applied), printed, precedence);
  },
  Lambda: ({ params, unlifted, body }, print, precedence) => {
    const printed = params.map((name) => (unlifted?.includes(name) ? `!${printName(name)}` : printName(name)));
    return parenthesise(precedence > Precedence.open, equation(["\\", words(printed)], "->", print(body)));
  },
  Let: ({ binding, body }, print, precedence) => letIn("let", [print(binding)], print(body), precedence),
  LetRec: ({ bindings, body }, print, precedence) =>
    letIn(
      "letrec",
      bindings.map((each) => print(each)),
      print(body),
      precedence,
    ),
  Case: ({ scrutinee, binder, alts, fallback }, print, precedence) => {
    if (alts.length === 0 && fallback) {
      return letIn("let", [equation(["!", printName(binder)], "=", print(scrutinee))], print(fallback), precedence);
    }
    const branches = [...alts.map((alt) => print(alt)), ...(fallback ? [equation("_", "->", print(fallback))] : [])];
    const head = ["case ", align(5, print(scrutinee, Precedence.operand)), " of ", printName(binder)];
    return parenthesise(precedence > Precedence.open, [head, block(branches)]);
  },
  Build: ({ name, args, demanded }, print, precedence) => {
    const positions = demanded?.flatMap((isDemanded, i) => (isDemanded ? [i] : []));
    return [namedApplication(name, args, print, precedence), positions ? ` {- demanded ${positions.join(" ")} -}` : ""];
  },
  Prim: ({ name, args, effect }, print, precedence) =>
    application(
      `${name}${effect ? "!" : "#"}`,
      args.map((arg) => print(arg, Precedence.argument)),
      precedence,
    ),
  Foreign: ({ code, args, effect }, print, precedence) =>
    application(
      `javascript${effect ? "!" : "#"} ${quoted(code, '"')}`,
      args.map((arg) => print(arg, Precedence.argument)),
      precedence,
    ),
  Join: ({ label, params, rhs, body }, print, precedence) =>
    letIn("join", [equation(words([label, ...params].map(printName)), "=", print(rhs))], print(body), precedence),
  Jump: ({ label, args }, print, precedence) =>
    application(
      `jump ${label}`,
      args.map((arg) => print(arg, Precedence.argument)),
      precedence,
    ),

  ConAlt: ({ name, fields, body }, print) => equation(namedApplication(name, fields, printName, 0), "->", print(body)),
  LitAlt: (alt, print) => equation(printLiteral(alt), "->", print(alt.body)),
};
