/**
 * The explorer's pictures of three decisions: a grouped match, a constructor's layout, and whether to inline.
 * A replaced pass may remark as it likes, so remarks are parsed, not trusted.
 */
import * as z from "zod";
import { namedDefinitions } from "../../ir/kit/definitions.ts";
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Node } from "../../ir/kit/node.ts";
import { printPretty } from "../../ir/kit/text/pretty.ts";
import { forEachChild, forEachNode } from "../../ir/kit/traverse.ts";
import { Grouped } from "../../ir/match/grouped.ts";
import { printLiteral } from "../../ir/shared/core/notation.ts";
import { displayName } from "../../ir/shared/names.ts";
import { unboxStrictFields } from "../../passes/constructors/unbox-strict-fields.ts";
import type { Remark } from "../../passes/kit/context.ts";
import { groupEquations } from "../../passes/match/group-equations.ts";
import { inlineCalls } from "../../passes/optimise/inline-calls.ts";
import { programOf } from "../kit/untyped.ts";
import {
  type Box,
  type Figure,
  type Illustration,
  illustrate,
  type Picture,
  type Tree,
} from "../tools/explorer/figure.ts";

const LONGEST_LABEL = 36;
const FIELD_COLOURS: Readonly<Record<string, string>> = { unpacked: "green", strict: "amber" };

export const figures: readonly Illustration[] = [
  illustrate(groupEquations, ({ after }) => matchTrees(after)),
  illustrate(unboxStrictFields, ({ after, remarks }) => fieldLayouts(unboxStrictFields.to, after, remarks)),
  illustrate(inlineCalls, ({ remarks }) => inliningScales(remarks)),
];

function inliningScales(remarks: readonly Remark[]): Figure[] {
  const Inlining = z.object({ size: z.number(), discount: z.number(), threshold: z.number(), inlined: z.boolean() });
  return remarks.flatMap((remark) => {
    const { data } = Inlining.safeParse(remark.data);
    if (!data) return [];
    const rows = [
      { label: "size", bars: [{ amount: data.size, colour: data.inlined ? "green" : "red" }] },
      { label: "threshold + discount", bars: [{ amount: data.threshold }, { amount: data.discount, colour: "blue" }] },
    ];
    return figure(remark, { kind: "bars", rows });
  });
}

function fieldLayouts(language: Language, program: AnyNode, remarks: readonly Remark[]): Figure[] {
  const Unboxing = z.object({ bangs: z.array(z.string()).min(1), repArity: z.number() });
  const constructors = descendants(language, program).filter(({ tag }) => tag === "Constructor");
  return remarks.flatMap((remark) => {
    const { data } = Unboxing.safeParse(remark.data);
    const owner = constructors.find((node) => "name" in node && displayName(String(node.name)) === remark.subject);
    if (!data || !owner) return [];
    const declared = childrenOf(language, owner).filter(({ tag }) => tag === "Field");
    const types = declared
      .flatMap((field) => childrenOf(language, field).slice(0, 1))
      .map((type) => brief(language, type));
    const after = data.bangs.map((chosen, i): Box => {
      const text = `${chosen === "unpacked" ? "contents of" : "• →"} ${types[i] ?? ""}`;
      return { text, note: chosen, colour: FIELD_COLOURS[chosen] };
    });
    const rows = [
      { label: "before", boxes: types.map((type) => ({ text: `• → ${type}` })) },
      { label: `after: ${data.repArity} ${data.repArity === 1 ? "word" : "words"}`, boxes: after },
    ];
    return figure(remark, { kind: "boxes", rows });
  });
}

function childrenOf(language: Language, node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  forEachChild(language, programOf(language, node), (child) => void children.push(child));
  return children;
}

function descendants(language: Language, node: AnyNode): AnyNode[] {
  const found: AnyNode[] = [];
  forEachNode(language, programOf(language, node), (each) => void found.push(each));
  return found;
}

function figure({ subject, span, message }: Remark, picture: Picture): Figure {
  return { subject, line: span?.line, caption: message, picture };
}

function brief(language: Language, node: AnyNode): string {
  const text = printPretty(language, node).replace(/\s+/g, " ");
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
}

function isTest(node: AnyNode): node is Node<Grouped, "Expr"> {
  return node.tag === "Else" || /^(Constructor|Literal|Overloaded|NPlusK|View|Bang)Group$/.test(node.tag);
}

function matchTrees(program: AnyNode): Figure[] {
  return namedDefinitions(Grouped, program).flatMap(([definition, [subject]]) => {
    const drawn = new Set<AnyNode>();
    return descendants(Grouped, definition).flatMap((node): Figure[] => {
      if (!isTest(node) || drawn.has(node)) return [];
      const tree = treeOf(node, "", drawn);
      return [{ subject, line: tree.line, picture: { kind: "tree", root: tree } }];
    });
  });
}

function treeOf(node: Node<Grouped, "Expr">, edge: string, drawn: Set<AnyNode>): Tree {
  const fork = (label: string, branches: readonly (readonly [string, Node<Grouped, "Expr">])[]): Tree => {
    drawn.add(node);
    return {
      edge,
      label,
      line: node.span?.line ?? 0,
      children: branches.map(([answer, body]) => treeOf(body, answer, drawn)),
    };
  };
  const heading = (): string => printPretty(Grouped, node).split("\n", 1).join("");
  switch (node.tag) {
    case "Let":
      return treeOf(node.body, edge, drawn);
    case "Else":
      return fork(
        "in turn",
        node.alternatives.map((each, i) => [i === 0 ? "try" : "else", each]),
      );
    case "ConstructorGroup":
      return fork(
        heading(),
        node.branches.map(({ name, fields, body }) => [[name, ...fields].map(displayName).join(" "), body]),
      );
    case "LiteralGroup":
      return fork(
        heading(),
        node.branches.map((branch) => [printLiteral(branch), branch.body]),
      );
    case "OverloadedGroup":
    case "NPlusKGroup":
    case "ViewGroup":
    case "BangGroup":
      return fork(heading(), [["then", node.body]]);
    default:
      return { edge, label: brief(Grouped, node), line: node.span?.line ?? 0, children: [] };
  }
}
