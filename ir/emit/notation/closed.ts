import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import { unqualified } from "../../shared/names.ts";
import {
  align,
  application,
  commaList,
  equation,
  hardline,
  join,
  Precedence,
  printName,
  words,
} from "../../shared/notation/common.ts";
import type { Closed } from "../closed.ts";

export function printCall(head: Doc, args: readonly AnyNode[], print: Print): Doc {
  return application(
    head,
    args.map((arg) => print(arg, Precedence.argument)),
    Precedence.open,
  );
}

export const closedNotation: Notation<Closed> = {
  Static: ({ object }, print) => print(object),
  Procedure: ({ name, captured, params, unlifted, body }, print) => {
    const printed = params.map((param) => `${unlifted.includes(param) ? "!" : ""}${printName(param)}`);
    return equation(
      words(["code", unqualified(name), commaList("{", captured.map(printName), "}"), ...printed]),
      "=",
      print(body),
    );
  },
  Closure: ({ name, code, arity, captured }) =>
    equation(
      printName(name),
      "=",
      words([arity === 0 ? "thunk" : "closure", unqualified(code), commaList("{", captured.map(printName), "}")]),
    ),
  Value: ({ name, value }, print) => equation(printName(name), "=", print(value)),
  Allocate: ({ objects, body }, print) => [
    "let ",
    align(
      4,
      join(
        hardline,
        objects.map((object) => print(object)),
      ),
    ),
    " in",
    hardline,
    print(body),
  ],
  Call: ({ fn, args }, print) => printCall(printName(fn), args, print),
  Apply: ({ fn, args }, print) => printCall("apply", [fn, ...args], print),
};
