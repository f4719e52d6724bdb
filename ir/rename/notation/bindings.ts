/** How bindings, classes and instances read once signatures are attached. */
import type { Doc } from "prettier";
import type { Notation, Print } from "../../kit/notation.ts";
import { printBody, printEquations, printLines } from "../../parse/notation/clauses.ts";
import {
  printClassHead,
  printInline,
  printInstanceHead,
  printMinimal,
  printPatternBinding,
  printSignature,
  printSynonymHead,
  printWhere,
  type RightSide,
} from "../../parse/notation/declarations.ts";
import { block, equation, hardline, join, printName } from "../../shared/notation/common.ts";
import type { Attached } from "../attached.ts";

function printDefinition(name: string, rhs: RightSide, print: Print): Doc[] {
  const isFunction = rhs.tag === "Clauses" && rhs.site?.kind === "function";
  return isFunction ? printEquations(name, rhs.clauses ?? [], print) : [printBody(printName(name), "=", rhs, print)];
}

export const bindingNotation: Notation<Attached> = {
  Values: ({ group }, print) => print(group),
  Group: ({ recursive, bindings, fixities = [] }, print) => {
    const declared = fixities.map(({ associativity, precedence, name }) => [
      `${associativity} ${precedence} ${printName(name)}`,
      hardline,
    ]);
    const lines = [declared, printLines(bindings, print)];
    return recursive && bindings.length > 1 ? ["rec", block([lines])] : lines;
  },
  Bind: ({ name, signature, inline, rhs }, print) =>
    join(hardline, [
      ...(inline ? [printInline(name, inline)] : []),
      ...(signature ? [printSignature([name], signature, print)] : []),
      ...printDefinition(name, rhs, print),
    ]),
  BindPattern: ({ pattern, signatures = [], rhs }, print) =>
    join(hardline, [
      ...signatures.map(({ name, type }) => printSignature([name], type, print)),
      printPatternBinding({ pattern, rhs }, print),
    ]),
  PatternSynonym: ({ name, parameters, fields, signature, pattern, builder, twoWay }, print) => [
    signature ? ["pattern ", printSignature([name], signature, print), hardline] : "",
    printWhere(
      equation(printSynonymHead(name, parameters, fields.length > 0), twoWay && !builder ? "=" : "<-", print(pattern)),
      builder ? printDefinition(name, builder, print) : [],
    ),
  ],
  Class: (node, print) =>
    printWhere(printClassHead(node, print), [
      ...node.methods.map(({ name, type }) => printSignature([name], type, print)),
      ...node.defaults.map((binding) => print(binding)),
      ...(node.minimal ? [printMinimal(node.minimal)] : []),
    ]),
  Instance: (node, print) =>
    printWhere(
      [printInstanceHead(node, print), node.via ? [" via ", print(node.via)] : ""],
      node.methods.map((method) => print(method)),
    ),
};
