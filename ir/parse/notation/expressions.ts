/** How expressions read. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import { unqualified } from "../../shared/names.ts";
import {
  application,
  block,
  commaList,
  equation,
  group,
  indent,
  line,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  words,
} from "../../shared/notation/common.ts";
import type { Surface } from "../surface.ts";
import { type AnyClause, printArguments, printLet, printRightSide } from "./clauses.ts";
import { printLiteral, printRecord, printTuple } from "./patterns.ts";
import { printInfix } from "./written-names.ts";

type Operator = AnyNode & { readonly name?: string };

function printOperator(operator: Operator, print: Print): Doc {
  return operator.name === undefined ? print(operator, Precedence.argument) : printInfix(unqualified(operator.name));
}

/** For the forms that reach as far to the right as they can. */
function open(precedence: number, doc: Doc): Doc {
  return parenthesise(precedence > Precedence.open, doc);
}

export function printChain(
  { first, rest }: { readonly first: AnyNode; readonly rest: readonly { operator: Operator; operand: AnyNode }[] },
  print: Print,
  precedence: number,
): Doc {
  const printOperand = (operand: AnyNode): Doc =>
    print(operand, operand.tag === "Negate" ? Precedence.open : Precedence.applied);
  const links = rest.map(({ operator, operand }) => [line, printOperator(operator, print), " ", printOperand(operand)]);
  return parenthesise(precedence > Precedence.operand, group([printOperand(first), indent(links)]));
}

export function printBinary(
  node: { left: AnyNode; operator: Operator; right: AnyNode },
  print: Print,
  precedence: number,
): Doc {
  const [left, right] = [print(node.left, Precedence.applied), print(node.right, Precedence.applied)];
  return parenthesise(
    precedence > Precedence.operand,
    group([left, " ", printOperator(node.operator, print), indent([line, right])]),
  );
}

function printClauses(clauses: readonly (AnyClause & AnyNode)[], print: Print): Doc {
  const [only, other] = clauses;
  if (!only || other) return ["\\cases", block(clauses.map((clause) => print(clause)))];
  return printRightSide(
    only.patterns.length === 0 ? "if" : ["\\", words(printArguments(only, print))],
    "->",
    only,
    print,
  );
}

export const expressionNotation: Notation<Surface> = {
  Var: ({ name }) => printName(name),
  Con: ({ name }) => printName(name),
  Literal: printLiteral,
  App: ({ fn, args }, print, precedence) =>
    fn.tag === "Var" || fn.tag === "Con"
      ? namedApplication(fn.name, args, print, precedence)
      : application(
          print(fn, Precedence.applied),
          args.map((arg) => print(arg, Precedence.argument)),
          precedence,
        ),
  ApplyType: ({ fn, type }, print, precedence) =>
    application(print(fn, Precedence.applied), [["@", print(type, Precedence.argument)]], precedence),
  Clauses: ({ clauses }, print, precedence) => open(precedence, printClauses(clauses, print)),
  Match: ({ scrutinee, clauses }, print, precedence) =>
    open(precedence, [
      "case ",
      print(scrutinee),
      " of",
      clauses.length === 0 ? " {}" : block(clauses.map((clause) => print(clause))),
    ]),
  LetGroups: (node, print, precedence) =>
    open(precedence, group([printLet(node, print), line, "in ", indent(print(node.body))])),
  Annotated: ({ expr, type }, print, precedence) =>
    open(precedence, equation(print(expr, Precedence.operand), "::", print(type))),
  List: ({ items }, print) =>
    commaList(
      "[",
      items.map((item) => print(item)),
      "]",
    ),
  Range: ({ from, next, to }, print) => [
    "[",
    print(from),
    next ? [", ", print(next)] : "",
    " ..",
    to ? [" ", print(to)] : "",
    "]",
  ],
  Construct: (node, print) => printRecord(printName(node.name), node, print),
  Update: (node, print) => printRecord(print(node.record, Precedence.argument), node, print),
  FieldBind: ({ label, value }, print) => equation(printName(label), "=", print(value)),
  Pun: ({ label }) => printName(label),

  Chain: printChain,
  Negate: ({ expr }, print, precedence) => open(precedence, ["-", print(expr, Precedence.applied)]),
  Parenthesised: ({ expr }, print) => parenthesise(true, print(expr)),
  LeftSection: ({ operand, operator }, print) => [
    "(",
    print(operand, Precedence.operand),
    " ",
    printOperator(operator, print),
    ")",
  ],
  RightSection: ({ operator, operand }, print) => [
    "(",
    printOperator(operator, print),
    " ",
    print(operand, Precedence.operand),
    ")",
  ],
  Tuple: ({ items, unboxed }, print) =>
    printTuple(
      items.map((item) => print(item)),
      unboxed,
    ),
  TupleSection: ({ slots, unboxed }, print) =>
    printTuple(
      slots.map(({ item }) => (item ? print(item) : "")),
      unboxed,
    ),
  Lambda: (node, print, precedence) =>
    open(precedence, equation(["\\", words(printArguments(node, print))], "->", print(node.body))),
  LambdaCase: ({ clauses }, print, precedence) =>
    open(precedence, ["\\case", block(clauses.map((clause) => print(clause)))]),
  If: ({ condition, yes, no }, print, precedence) =>
    open(precedence, group(["if ", print(condition), indent([line, "then ", print(yes), line, "else ", print(no)])])),
  MultiWayIf: ({ alternatives }, print, precedence) =>
    open(precedence, ["if", block(alternatives.map((each) => print(each)))]),
  Do: ({ statements, last }, print, precedence) =>
    open(precedence, ["do", block([...statements, last].map((each) => print(each)))]),
  Comprehension: ({ guards, body }, print) =>
    group([
      "[",
      print(body),
      indent([
        line,
        commaList(
          "| ",
          guards.map((guard) => print(guard)),
          "]",
        ),
      ]),
    ]),
  GetField: ({ record, label }, print) => [print(record, Precedence.argument), ".", label],
  Projection: ({ labels }) => `(.${labels.join(".")})`,
  Label: ({ label }) => `#${label}`,
  NestedUpdate: ({ record, updates }, print) =>
    printRecord(print(record, Precedence.argument), { fields: updates }, print),
  PathBind: ({ path, value }, print) => equation(path.join("."), "=", print(value)),
};
