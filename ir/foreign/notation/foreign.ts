/** How foreign declarations and calls read. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import { application, equation, join, Precedence, printName, quoted, words } from "../../shared/notation/common.ts";
import type { Marshalled } from "../marshalled.ts";
import type { Targeted } from "../targeted.ts";

/** A pure call is marked with `#`, and an effect with `!`. */
export function printCall(
  name: string,
  detail: string,
  { args, effect }: { args: readonly AnyNode[]; effect: boolean },
  print: Print,
  precedence: number,
): Doc {
  const printed = args.map((arg) => print(arg, Precedence.argument));
  return application(`${name}${effect ? "!" : "#"}${detail}`, printed, precedence);
}

export const targetedNotation: Notation<Targeted> = {
  ForeignImport: ({ name, convention, target, address, type }, print) =>
    equation(
      words(["foreign import", convention, [address ? "&" : "", print(target)], printName(name)]),
      "::",
      print(type),
    ),
  ForeignExport: ({ convention, entity, type, value }, print) =>
    equation(
      words(["foreign export", convention, quoted(entity, '"'), print(value, Precedence.argument)]),
      "::",
      print(type),
    ),
  CFunction: ({ name }) => `(C function ${name})`,
  OwnExport: ({ name }) => printName(name),
  Script: ({ code }) => quoted(code, '"'),
  Dynamic: () => "dynamic",
  Wrapper: () => "wrapper",
};

export const marshalledNotation: Notation<Marshalled> = {
  ForeignImport: ({ name, target, address, signature }, print) =>
    equation(words(["foreign import", [address ? "&" : "", print(target)], printName(name)]), "::", print(signature)),
  ForeignExport: ({ entity, signature, value }, print) =>
    equation(words(["foreign export", quoted(entity, '"'), print(value, Precedence.argument)]), "::", print(signature)),
  Signature: ({ parameters, result, effect }, print) =>
    join(" -> ", [...parameters.map((each) => print(each)), [effect ? "IO " : "", print(result)]]),
  FixedWidth: ({ bits, signed }) => `${signed ? "int" : "uint"}${bits}`,
  Plain: ({ kind }) => kind,
};
