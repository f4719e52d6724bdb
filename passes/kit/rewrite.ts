/** The traversals of passes, for a helper that works on one subtree and stays within one language. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Form, Forms, SortOf, Syntax, Tag, TagsOf } from "../../ir/kit/node.ts";
import type { FoldCases, TopDownCases } from "./cases.ts";
import { bottomUp, folding, topDown, withSpan } from "./engine.ts";

type SameSort<L extends Syntax, T> = Forms<L, TagsOf<L, SortOf<L, T>>>;

export function rewrite<L extends Syntax, N extends AnyNode>(
  { grammar }: Language<L>,
  node: N,
  cases: NoInfer<{ readonly [T in Tag<L>]?: (node: Form<L, T>) => SameSort<L, T> }>,
): SameSort<L, N["tag"]> {
  return bottomUp({ from: grammar, to: grammar, cases: cases as never })(node) as never;
}

export function rewriteTopDown<L extends Syntax, N extends AnyNode, Env>(
  { grammar }: Language<L>,
  node: N,
  env: Env,
  cases: NoInfer<Partial<TopDownCases<L, L, Env, Tag<L>, undefined>>>,
): SameSort<L, N["tag"]> {
  return topDown({ from: grammar, to: grammar, cases: cases as never })(node, env) as never;
}

export function fold<L extends Syntax, Result>(
  { grammar }: Language<L>,
  node: AnyNode,
  combine: (results: Result[]) => Result,
  cases: NoInfer<Partial<FoldCases<L, Result, Tag<L>, undefined>>>,
): Result {
  return folding({ from: grammar, to: grammar, cases: cases as never }, combine)(node);
}

/** Gives the new nodes of `node` the span of `origin`. Only a whole pass needs to ask: cases get this for nothing. */
export function spannedLike<N extends AnyNode>({ grammar }: Language, origin: Omit<AnyNode, "tag">, node: N): N {
  return origin.span ? (withSpan(grammar, node, origin.span) as N) : node;
}
