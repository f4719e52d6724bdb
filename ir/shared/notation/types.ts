/** How types and data declarations read. A language that has them spreads this into its own notation. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import { ARROW, LIST, unqualified } from "../names.ts";
import type { Type, Types } from "../type-syntax.ts";
import { splitTypeApp } from "../types.ts";
import {
  application,
  commaList,
  equation,
  group,
  indent,
  line,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  quoted,
  words,
} from "./common.ts";

/** `C a => `, or nothing for no constraints. */
export function printContext(context: readonly AnyNode[], print: Print): Doc {
  return contextOf(context.map((constraint) => print(constraint)));
}

function contextOf(constraints: readonly Doc[]): Doc {
  if (constraints.length === 0) return "";
  return [constraints.length === 1 ? [...constraints] : commaList("(", constraints, ")"), " => "];
}

function printForall(variables: readonly AnyNode[], print: Print): Doc {
  return variables.length === 0 ? "" : ["forall ", words(variables.map((binder) => print(binder))), ". "];
}

function printTypeApp(type: Type, print: Print, precedence: number): Doc {
  const { head, name, args } = splitTypeApp(type);
  const [first, second] = args;
  if (name === LIST && first) return ["[", print(first), "]"];
  if (name === ARROW && first && second) {
    const arrow = group([print(first, Precedence.operand), " ->", line, print(second)]);
    return parenthesise(precedence > Precedence.open, arrow);
  }
  if (name !== undefined) return namedApplication(name, args, print, precedence);
  const printed = args.map((arg) => print(arg, Precedence.argument));
  return application(print(head, Precedence.applied), printed, precedence);
}

export const typeNotation: Notation<Types> = {
  TypeCon: ({ name }) => printName(name),
  TypeVar: ({ name }) => name,
  TypeApp: printTypeApp,
  TypeString: ({ value }) => quoted(value, '"'),
  TypeWildcard: () => "_",
  Kinded: ({ type, kind }, print) => ["(", print(type), " :: ", print(kind), ")"],
  Forall: ({ variables, context, body }, print, precedence) =>
    parenthesise(precedence > Precedence.open, [
      printForall(variables, print),
      printContext(context, print),
      print(body),
    ]),
  TypeBinder: ({ name, kind }, print) => (kind ? ["(", name, " :: ", print(kind), ")"] : name),

  TypeSynonym: ({ name, parameters, body }, print) =>
    equation(words(["type", printName(name), ...parameters.map((binder) => print(binder))]), "=", print(body)),
  DataType: ({ name, form, parameters, constructors }, print) =>
    group([
      words([form, printName(name), ...parameters.map((binder) => print(binder))]),
      indent(constructors.map((each, i) => [line, i === 0 ? "= " : "| ", indent(print(each))])),
    ]),
  Constructor: ({ name, existentials, equalities, context, fields }, print) => {
    const constraints = [
      ...equalities.map(({ variable, type }) => [variable, " ~ ", print(type, Precedence.operand)]),
      ...context.map((constraint) => print(constraint)),
    ];
    const printed = fields.map((field) => print(field));
    const isRecord = fields.some((field) => field.label !== undefined);
    const body = isRecord
      ? [printName(name), " ", commaList("{ ", printed, " }")]
      : application(printName(name), printed, 0);
    return [printForall(existentials, print), contextOf(constraints), body];
  },
  /** Once a representation is chosen, it is shown in place of what the source asked for. */
  Field: ({ type, label, bang, pragma, chosen }, print) => {
    const asked = `${pragma ? `{-# ${pragma.toUpperCase()} #-} ` : ""}${bang ? { strict: "!", lazy: "~" }[bang] : ""}`;
    const marks = chosen ? { lazy: "", strict: "!", unpacked: "{-# UNPACK #-} !" }[chosen] : asked;
    const isBare = label !== undefined && marks === "";
    return [
      label ? `${unqualified(label)} :: ` : "",
      marks,
      print(type, isBare ? Precedence.open : Precedence.argument),
    ];
  },
};
