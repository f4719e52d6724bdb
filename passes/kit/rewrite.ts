/** The traversals of passes, for a helper that works on one subtree and stays within one language. */
import type { Grammar } from "../../ir/kit/grammar.ts";
import { checkFunction, isRecord, KitError } from "../../ir/kit/kit-error.ts";
import { grammarOf, type Language } from "../../ir/kit/language.ts";
import type { AnyNode, Form, Forms, SortOf, Syntax, Tag, TagsOf } from "../../ir/kit/node.ts";
import { remembered } from "../../ir/kit/remembered.ts";
import { withSpan } from "./adopt.ts";
import type { FoldCases, TopDownCases } from "./cases.ts";
import type { Traversal } from "./dispatcher.ts";
import { bottomUp, folding, topDown } from "./engine.ts";
import { SortMap } from "./sort-map.ts";

type SameSort<L extends Syntax, T> = Forms<L, TagsOf<L, SortOf<L, T>>>;

const sameSorts = remembered((grammar: Grammar) => new SortMap(grammar, grammar));

function within(language: Language, cases: unknown, caller: string): Traversal {
  const sorts = sameSorts(grammarOf(language, caller));
  if (!isRecord(cases))
    throw new KitError(`${caller} takes its cases last, as an object with a function for each tag.`);
  return { sorts, cases: cases as never };
}

export function rewrite<L extends Syntax, N extends AnyNode>(
  language: Language<L>,
  node: N,
  cases: NoInfer<{ readonly [T in Tag<L>]?: (node: Form<L, T>) => SameSort<L, T> }>,
): SameSort<L, N["tag"]> {
  return bottomUp(within(language, cases, "rewrite"))(node) as never;
}

export function rewriteTopDown<L extends Syntax, N extends AnyNode, Env>(
  language: Language<L>,
  node: N,
  env: Env,
  cases: NoInfer<Partial<TopDownCases<L, L, Env, Tag<L>, undefined>>>,
): SameSort<L, N["tag"]> {
  return topDown(within(language, cases, "rewriteTopDown"))(node, env) as never;
}

export function fold<L extends Syntax, Result>(
  language: Language<L>,
  node: AnyNode,
  combine: (results: Result[]) => Result,
  cases: NoInfer<Partial<FoldCases<L, Result, Tag<L>, undefined>>>,
): Result {
  checkFunction(combine, "fold needs its third argument");
  return folding(within(language, cases, "fold"), combine)(node);
}

/** Gives the new nodes of `node` the span of `origin`. Only a whole pass needs to ask: cases get this for nothing. */
export function spannedLike<N extends AnyNode>(language: Language, origin: Omit<AnyNode, "tag">, node: N): N {
  const grammar = grammarOf(language, "spannedLike");
  return origin?.span ? (withSpan(grammar, node, origin.span) as N) : node;
}
