/** Checks what a case returned, and gives the nodes that it built the span of the node that they replace. */
import { type Grammar, isWithin } from "../../ir/kit/grammar.ts";
import { describe, isRecord, withArticle } from "../../ir/kit/kit-error.ts";
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import { FormError, mapChildren } from "../../ir/kit/traverse.ts";
import type { Replacement, Route } from "./dispatcher.ts";
import { isRebuilt } from "./sharing.ts";
import type { Returns } from "./sort-map.ts";

export function adopt(answer: Replacement, old: AnyNode, route: Route, to: Grammar): Replacement {
  const returns = route.returns as Returns;
  if (returns.isResult) return [withSpannedNode(answer, old, to) as AnyNode];
  if (Array.isArray(answer)) return answer.map((node) => adoptNode(node, old, returns, to));
  return adoptNode(answer as AnyNode, old, returns, to);
}

function adoptNode(node: AnyNode, old: AnyNode, { sorts, isOpen }: Returns, to: Grammar): AnyNode {
  const sort = to.productions.get(node?.tag)?.sort;
  if (sort === undefined || (sort !== sorts[0] && !sorts.some((allowed) => isWithin(to, sort, allowed)))) {
    if (isOpen) return node;
    const wanted = sorts.map(withArticle).join(" or ");
    const problem = sort ? `${withArticle(sort)} where ${wanted} belongs` : `not a form of ${to.name}`;
    throw new FormError(`the case for ${old.tag} returned ${describe(node)}, which is ${problem}`, old);
  }
  const spanned = node.span || !old.span ? node : withSpan(to, node, old.span);
  return node.tag === old.tag && isRebuilt(spanned, old) ? old : spanned;
}

function withSpannedNode(result: unknown, { span }: AnyNode, to: Grammar): unknown {
  if (!span || !isRecord(result) || Object.getPrototypeOf(result) !== Object.prototype) return result;
  const node = result.node as AnyNode | undefined;
  return node && !node.span && to.productions.has(node.tag) ? { ...result, node: withSpan(to, node, span) } : result;
}

/** Copies, because a case may return a shared constant. It stops at nodes that have a span, which are old. */
export function withSpan(grammar: Grammar, root: AnyNode, span: Span): AnyNode {
  const fill = (node: AnyNode): AnyNode => {
    const production = grammar.productions.get(node?.tag);
    if (!production)
      throw new FormError(`it built ${describe(node)}, which is not a form of ${grammar.name}`, { tag: "", span });
    return node.span ? node : { ...mapChildren(production, node, fill, undefined), span };
  };
  return fill(root);
}
