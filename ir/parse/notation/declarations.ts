/** How declarations read as they were written. */
import type { Doc } from "prettier";
import type { AnyNode, Node } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import {
  application,
  block,
  commaList,
  equation,
  group,
  indent,
  join,
  line,
  Precedence,
  printName,
  quoted,
  words,
} from "../../shared/notation/common.ts";
import { printContext } from "../../shared/notation/types.ts";
import type { Surface } from "../surface.ts";
import { type AnyClause, printBody, printEquations, printRightSide } from "./clauses.ts";
import { printRecord } from "./patterns.ts";

type Nodes = readonly AnyNode[];
type Class = Pick<Node<Surface, "ClassBlock">, "name" | "dependencies"> & { parameters: Nodes; superclasses: Nodes };
export type RightSide = AnyNode & {
  readonly site?: { readonly kind: string };
  readonly clauses?: readonly AnyClause[];
};

export function printSignature(names: readonly string[], type: AnyNode, print: Print): Doc {
  return equation(names.map(printName).join(", "), "::", print(type));
}

export function printInline(name: string, inline: string): Doc {
  return `{-# ${inline === "never" ? "NOINLINE" : "INLINE"} ${printName(name)} #-}`;
}

export function printMinimal(choices: readonly (readonly string[])[]): Doc {
  return `{-# MINIMAL ${choices.map((choice) => choice.map(printName).join(", ")).join(" | ")} #-}`;
}

export function printWhere(head: Doc, body: readonly Doc[]): Doc {
  return body.length === 0 ? head : [head, " where", block(body)];
}

function printForall(variables: Nodes, print: Print): Doc {
  return variables.length === 0 ? "" : ["forall ", words(variables.map((binder) => print(binder))), ". "];
}

function printHead(name: string, parameters: Nodes, print: Print): Doc {
  return words([printName(name), ...parameters.map((binder) => print(binder))]);
}

export function printClassHead({ name, parameters, superclasses, dependencies }: Class, print: Print): Doc {
  const arrows = dependencies.map(({ from, to }) => [...from, "->", ...to].join(" ")).join(", ");
  return ["class ", printContext(superclasses, print), printHead(name, parameters, print), arrows && ` | ${arrows}`];
}

export function printInstanceHead(instance: { context: Nodes; head: AnyNode; overlap?: string }, print: Print): Doc {
  const pragma = instance.overlap ? `{-# ${instance.overlap.toUpperCase()} #-} ` : "";
  return ["instance ", pragma, printContext(instance.context, print), print(instance.head)];
}

export function printPatternBinding({ pattern, rhs }: { pattern: AnyNode; rhs: RightSide }, print: Print): Doc {
  const guarded = rhs.tag === "Clauses" && rhs.site?.kind === "pattern-binding" ? rhs.clauses?.[0] : undefined;
  return guarded ? printRightSide(print(pattern), "=", guarded, print) : printBody(print(pattern), "=", rhs, print);
}

export function printSynonymHead(name: string, parameters: readonly string[], isRecord: boolean): Doc {
  return words(["pattern", printName(name), ...(isRecord ? [commaList("{ ", parameters, " }")] : parameters)]);
}

export const declarationNotation: Notation<Surface> = {
  Equation: ({ name, clause }, print) => printEquations(name, [clause], print),
  PatternEquation: printPatternBinding,
  Signature: ({ names, type }, print) => printSignature(names, type, print),
  KindSignature: ({ name, kind }, print) => ["type ", printSignature([name], kind, print)],
  Inline: ({ name, inline }) => printInline(name, inline),
  Fixity: ({ associativity, precedence, names }) => `${associativity} ${precedence} ${names.map(printName).join(", ")}`,
  Minimal: ({ choices }) => printMinimal(choices),
  Synonym: ({ name, parameters, isRecord, twoWay, pattern, builder }, print) =>
    printWhere(
      equation(printSynonymHead(name, parameters, isRecord), twoWay && !builder ? "=" : "<-", print(pattern)),
      printEquations(name, builder ?? [], print),
    ),
  Data: ({ name, form, parameters, kind, context, variants, deriving }, print) => {
    const head = [
      form,
      " ",
      printContext(context, print),
      printHead(name, parameters, print),
      kind ? [" :: ", print(kind)] : "",
    ];
    const printed = variants.map((variant) => print(variant));
    const clause =
      deriving.length === 0
        ? []
        : [
            commaList(
              "deriving (",
              deriving.map((each) => print(each)),
              ")",
            ),
          ];
    if (variants.some(({ result }) => result)) return printWhere(head, [...printed, ...clause]);
    const lines = [...printed.map((variant, i) => [i === 0 ? "= " : "| ", indent(variant)]), ...clause];
    return group([head, indent(lines.map((each) => [line, each]))]);
  },
  Variant: ({ name, variables, context, fields, result }, print) => {
    const prefix = [printForall(variables, print), printContext(context, print)];
    const isRecord = fields.some(({ label }) => label !== undefined);
    const printed = isRecord ? [] : fields.map((field) => print(field));
    if (!result)
      return [
        prefix,
        isRecord ? printRecord(printName(name), { fields }, print) : application(printName(name), printed, 0),
      ];
    const parameters = isRecord
      ? [
          commaList(
            "{ ",
            fields.map((field) => print(field)),
            " }",
          ),
        ]
      : printed;
    return [printName(name), " :: ", prefix, join(" -> ", [...parameters, print(result)])];
  },
  ClassBlock: (node, print) =>
    printWhere(
      printClassHead(node, print),
      node.body.map((decl) => print(decl)),
    ),
  InstanceBlock: (node, print) =>
    printWhere(
      printInstanceHead(node, print),
      node.body.map((decl) => print(decl)),
    ),
  StandaloneDeriving: (node, print) => ["deriving ", printInstanceHead(node, print)],
  Default: ({ types }, print) =>
    commaList(
      "default (",
      types.map((type) => print(type, Precedence.open)),
      ")",
    ),
  Complete: ({ constructors }) => `{-# COMPLETE ${constructors.map(printName).join(", ")} #-}`,
  ForeignImport: ({ name, convention, entity, type }, print) =>
    words(["foreign import", convention, quoted(entity, '"'), printSignature([name], type, print)]),
  ForeignExport: ({ convention, entity, type, value }, print) =>
    words([
      "foreign export",
      convention,
      quoted(entity, '"'),
      equation(print(value, Precedence.argument), "::", print(type)),
    ]),
};
