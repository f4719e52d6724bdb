/** The types of a pass's cases: which it must give, what each receives, and what each may return. */
import type { AnyNode, Form, Program, SortOf, Syntax, Tag } from "../../ir/kit/node.ts";
import type { Context } from "./context.ts";
import type { Literal, OnceKnown } from "./once-known.ts";
import type { Changed, Halfway, Halfways, Output, Replacement } from "./sort-types.ts";

export type { Output };

export type ContextOf<L extends Syntax> = Context<NoInfer<Program<L>>>;

export type BottomUpCases<From extends Syntax, To extends Syntax, Given extends string, M = never> = {
  readonly [T in Given]: (
    node: Halfway<From, To, T, M>,
    context: ContextOf<From>,
  ) => OnceKnown<From, Replacement<From, To, SortOf<From, T>, M>, Literal>;
};

/** Indexing hides the output from inference, which would go through all of it at every call of `walk` to learn nothing. */
type Walked<From extends Syntax, To extends Syntax, M, N extends AnyNode> = {
  output: Output<From, To, SortOf<From, N["tag"]>, M>;
  halfway: Halfways<From, To, N["tag"], M>;
};
type Once<N, Key> = N extends unknown ? Key : never;

/** How a top-down case goes on below its node. */
export interface Walk<From extends Syntax, To extends Syntax, Env, M = never> {
  <N extends AnyNode>(node: N, env: Env): Walked<From, To, M, N>[Once<N, "output">];
  /** Walks each node, splicing in those that become several. */
  all<N extends AnyNode>(nodes: readonly N[], env: Env): readonly Walked<From, To, M, N>[Once<N, "output">][];
  /** The generated case: walks the node's children and keeps the node. */
  children<N extends AnyNode>(node: N, env: Env): Walked<From, To, M, N>[Once<N, "halfway">];
}

export type TopDownCases<
  From extends Syntax,
  To extends Syntax,
  Env,
  Given extends string,
  Extra = ContextOf<From>,
  M = never,
> = {
  readonly [T in Given]: (
    node: Form<From, T>,
    env: Env,
    walk: Walk<From, To, Env, M>,
    context: Extra,
  ) => OnceKnown<From, Replacement<From, To, SortOf<From, T>, M>, Literal>;
};

/** How a case of a fold gets the results below its node. */
export interface Fold<Result> {
  (node: AnyNode): Result;
  /** The generated case: combines the results of the node's children. */
  children(node: AnyNode): Result;
}

export type FoldCases<L extends Syntax, Result, Given extends string, Extra = ContextOf<L>> = {
  readonly [T in Given]: (node: Form<L, T>, fold: Fold<Result>, context: Extra) => Result;
};

/** The tags whose generated case would not do. */
export type Needed<From extends Syntax, To extends Syntax, Generate, M = never> = Generate extends false
  ? Tag<From>
  : Changed<From, To, M>;

/**
 * The type of a pass's name: any string when no case is missing, and otherwise a sentence that no name equals.
 * TypeScript then quotes the sentence on the first line of its error.
 */
export type NameIfComplete<Missing, Why extends string> = [Missing] extends [never]
  ? string
  : IsOne<Missing> extends true
    ? `This pass needs a case for ${Missing & string}, ${Why}`
    : { "This pass needs a case for": Missing };

type IsOne<T, All = T> = T extends unknown ? ([All] extends [T] ? true : false) : never;

export type WhyNeeded<To extends Syntax, Generate> = Generate extends false
  ? "because generated cases are switched off"
  : `which ${To["name"]} removes or changes`;
