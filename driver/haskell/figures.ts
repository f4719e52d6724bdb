/** The data behind the page's pictures. A replaced pass may remark as it likes, so remarks are parsed, not trusted. */
import * as z from "zod";
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Node } from "../../ir/kit/node.ts";
import { printPretty } from "../../ir/kit/text/pretty.ts";
import { Grouped } from "../../ir/match/grouped.ts";
import { printLiteral } from "../../ir/shared/core/notation.ts";
import { displayName } from "../../ir/shared/names.ts";
import type { Remark } from "../../passes/kit/context.ts";
import type { StepReport } from "../kit/step.ts";
import { childrenOf, definitionsOf } from "../tools/explorer/listings.ts";
import type { Figure, Picture, Tree } from "../tools/explorer/recording.ts";

const Inlining = z.object({ size: z.number(), discount: z.number(), threshold: z.number(), inlined: z.boolean() });
const Unboxing = z.object({ bangs: z.array(z.string()).min(1), repArity: z.number() });
const LONGEST_LABEL = 36;

export function figuresOf({ step: { pass }, after, remarks = [] }: StepReport): Figure[] {
  if (!after) return [];
  if (pass.name === "group-equations") return matchTrees(after);
  if (pass.name === "inline-calls") {
    return remarks.flatMap((remark) => {
      const { data } = Inlining.safeParse(remark.data);
      return data ? [figure(remark, { kind: "inlining", ...data })] : [];
    });
  }
  if (pass.name !== "unbox-strict-fields") return [];
  const constructors = descendants(pass.to, after).filter(({ tag }) => tag === "Constructor");
  return remarks.flatMap((remark) => {
    const { data } = Unboxing.safeParse(remark.data);
    const owner = constructors.find((node) => "name" in node && displayName(String(node.name)) === remark.subject);
    if (!data || !owner) return [];
    const declared = childrenOf(pass.to, owner).filter(({ tag }) => tag === "Field");
    const types = declared.flatMap((field) =>
      childrenOf(pass.to, field)
        .slice(0, 1)
        .map((type) => brief(pass.to, type)),
    );
    const fields = data.bangs.map((chosen, i) => ({ chosen, type: types[i] ?? "" }));
    return [figure(remark, { kind: "fields", fields, words: data.repArity })];
  });
}

export function descendants(language: Language, node: AnyNode, found: AnyNode[] = []): AnyNode[] {
  found.push(node);
  for (const child of childrenOf(language, node)) descendants(language, child, found);
  return found;
}

function figure({ subject, span, message }: Remark, picture: Picture): Figure {
  return { subject: displayName(subject), line: span?.line ?? 0, caption: message, picture };
}

function brief(language: Language, node: AnyNode): string {
  const text = printPretty(language, node).replace(/\s+/g, " ");
  return text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}…` : text;
}

function isTest(node: AnyNode): node is Node<Grouped, "Expr"> {
  return node.tag === "Else" || /^(Constructor|Literal|Overloaded|NPlusK|View|Bang)Group$/.test(node.tag);
}

function matchTrees(program: AnyNode): Figure[] {
  return [...definitionsOf(Grouped, program)].flatMap(([definition, subject]) => {
    const drawn = new Set<AnyNode>();
    return descendants(Grouped, definition).flatMap((node): Figure[] => {
      if (!isTest(node) || drawn.has(node)) return [];
      const tree = treeOf(node, "", drawn);
      return [{ subject, line: tree.line, caption: "", picture: { kind: "match", tree } }];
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
