/** How typed programs read. Proofs and dictionaries that are not yet arguments stand in braces. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { AnyNotation, Notation, Print } from "../../kit/notation.ts";
import { printInstanceHead, printSignature, printSynonymHead, printWhere } from "../../parse/notation/declarations.ts";
import { printRecord } from "../../parse/notation/patterns.ts";
import { unqualified } from "../../shared/names.ts";
import {
  application,
  commaList,
  equation,
  hardline,
  join,
  namedApplication,
  Precedence,
  parenthesise,
  printName,
  quoted,
  words,
} from "../../shared/notation/common.ts";
import { printContext } from "../../shared/notation/types.ts";
import { forall, functionType } from "../../shared/types.ts";
import type { Typed } from "../typed.ts";
import type { WithFixedVariables } from "../with-fixed-variables.ts";

const fixedVariables: Notation<WithFixedVariables> = {
  Update: (node, print) => [
    printRecord(print(node.record, Precedence.argument), node, print),
    " {- ",
    join(
      " or ",
      node.targets.map((target) => print(target)),
    ),
    " -}",
  ],
  DataTarget: ({ constructors, fixed }) =>
    `${constructors.map(printName).join(", ")}, fixing ${fixed.map(({ variable }) => variable).join(" ") || "nothing"}`,
  SynonymTarget: ({ name }) => printName(name),
};

/** Each is a proof, or the name of one. */
function inBraces(items: readonly (AnyNode | string)[], print: Print): Doc[] {
  return items.map((item) => ["{", typeof item === "string" ? item : print(item), "}"]);
}

function printOverloaded(
  { value, negate, type }: { value: AnyNode; negate?: AnyNode; type: AnyNode },
  print: Print,
): Doc {
  return ["(", negate ? "-" : "", print(value), " :: ", print(type), ")"];
}

function applied(head: string, args: readonly AnyNode[], print: Print, precedence: number): Doc {
  return application(
    head,
    args.map((arg) => print(arg, Precedence.argument)),
    precedence,
  );
}

const typed: Notation<Typed> = {
  Instance: (node, print) =>
    printWhere(
      words([printInstanceHead(node, print), "as", printName(node.name), ...inBraces(node.dictionaries, print)]),
      [
        ...node.superclasses.map((proof) => ["superclass ", print(proof)]),
        ...(node.via ? [["via ", print(node.via)]] : []),
        ...node.methods.map((method) => print(method)),
      ],
    ),
  PatternSynonym: ({ name, parameters, fields, required, provided, pattern, signature }, print) => [
    signature ? ["pattern ", printSignature([name], signature, print), hardline] : "",
    equation(
      words([printSynonymHead(name, parameters, fields.length > 0), ...inBraces(required, print)]),
      "<-",
      words([print(pattern), ...(provided.length > 0 ? ["providing", ...inBraces(provided, print)] : [])]),
    ),
  ],
  SynonymType: ({ universals, required, existentials, provided, fields, result }, print) => {
    const matched = forall(existentials, provided, functionType(fields, result));
    const context = required.length === 0 && provided.length > 0 ? "() => " : printContext(required, print);
    return [universals.length === 0 ? "" : `forall ${universals.join(" ")}. `, context, print(matched)];
  },

  Assume: ({ givens, body }, print, precedence) => {
    const named = givens.map(({ name, constraint }) => [name, " :: ", print(constraint)]);
    return parenthesise(
      precedence > Precedence.open,
      equation(["assume ", commaList("(", named, ")")], "in", print(body)),
    );
  },
  Instantiate: ({ expr, proofs }, print, precedence) =>
    application(print(expr, Precedence.applied), inBraces(proofs, print), precedence),
  ByAssumption: ({ name }) => name,
  ByInstance: ({ name, premises }, print, precedence) => applied(printName(name), premises, print, precedence),
  BySuperclass: ({ className, index, subclass }, print, precedence) =>
    applied(`superclass ${index + 1} of ${unqualified(className)}`, [subclass], print, precedence),
  ByRecursion: ({ name, proof }, print) => ["(rec ", name, " = ", print(proof), ")"],
  BySelector: ({ name }) => `(field ${printName(name)})`,
  ByName: ({ text }) => `(named ${quoted(text, '"')})`,
  ByParts: ({ fn, arg }, print, precedence) => applied("parts", [fn, arg], print, precedence),
  ByReflexivity: () => "equal",

  Lambda: ({ params, body }, print, precedence) =>
    parenthesise(precedence > Precedence.open, equation(["\\", words(params)], "->", print(body))),
  Overloaded: printOverloaded,
  Conversion: ({ expr }, print, precedence) => print(expr, precedence),
  Unlifted: ({ expr }, print) => ["!", print(expr, Precedence.argument)],
  Construct: (node, print) =>
    printRecord(words([printName(node.name), ...inBraces(node.dictionaries, print)]), node, print),
  Update: (node, print) =>
    words([printRecord(print(node.record, Precedence.argument), node, print), ...inBraces(node.dictionaries, print)]),

  POverloaded: printOverloaded,
  PCon: ({ name, required, dictionaries, args }, print, precedence) => {
    const evidence = inBraces([...required, ...dictionaries], print);
    if (evidence.length === 0) return namedApplication(name, args, print, precedence);
    return application(
      printName(name),
      [...evidence, ...args.map((arg) => print(arg, Precedence.argument))],
      precedence,
    );
  },
  PRecord: (node, print) =>
    printRecord(
      words([printName(node.name), ...inBraces([...node.required, ...node.dictionaries], print)]),
      node,
      print,
    ),
};

export const fixedVariablesNotation: AnyNotation = fixedVariables;
export const typedNotation: AnyNotation = typed;
