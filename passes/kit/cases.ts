/** The types of a pass's cases: which it must give, what each receives, and what each may return. */
import type { Ref } from "../../ir/kit/fields.ts";
import type {
  AnyNode,
  FieldsOf,
  Form,
  Forms,
  ProductionType,
  Program,
  Sort,
  SortOf,
  Span,
  Syntax,
  Tag,
  TagsOf,
  Template,
} from "../../ir/kit/node.ts";
import type { Context } from "./context.ts";

/** What a node of sort `S` becomes. A sort that `To` lacks keeps its forms, for a parent's case to consume. */
export type Output<From extends Syntax, To extends Syntax, S> =
  S extends Sort<To> ? Forms<To, TagsOf<To, S>> : Halfways<From, To, TagsOf<From, S>>;

type Translate<From extends Syntax, To extends Syntax, Field> =
  Field extends Ref<infer S>
    ? Output<From, To, S>
    : Field extends string | number | boolean | bigint | null | undefined | Span
      ? Field
      : Field extends readonly (infer Item)[]
        ? readonly Translate<From, To, Item>[]
        : { readonly [Key in keyof Field]: Translate<From, To, Field[Key]> };

/** A node of `From` whose children are already in `To`. */
export type Halfway<From extends Syntax, To extends Syntax, T> = {
  readonly [Key in keyof Template<From, T>]: Translate<From, To, Template<From, T>[Key]>;
};
type Halfways<From extends Syntax, To extends Syntax, T> = T extends string ? Halfway<From, To, T> : never;

/** A definition may become several, or none. */
type Replacement<From extends Syntax, To extends Syntax, S> = S extends From["definition"]
  ? Output<From, To, S> | readonly Output<From, To, S>[]
  : Output<From, To, S>;

export type BottomUpCases<From extends Syntax, To extends Syntax, Given extends string> = {
  readonly [T in Given]: (
    node: Halfway<From, To, T>,
    context: Context<Program<From>>,
  ) => NoInfer<Replacement<From, To, SortOf<From, T>>>;
};

/** How a top-down case goes on below its node. */
export interface Walk<From extends Syntax, To extends Syntax, Env> {
  <N extends AnyNode>(node: N, env: Env): Output<From, To, SortOf<From, N["tag"]>>;
  /** Walks each node, splicing in the definitions that become several. */
  all<N extends AnyNode>(nodes: readonly N[], env: Env): readonly Output<From, To, SortOf<From, N["tag"]>>[];
  /** The generated case: walks the node's children and keeps the node. */
  children<N extends AnyNode>(node: N, env: Env): Halfways<From, To, N["tag"]>;
}

export type TopDownCases<
  From extends Syntax,
  To extends Syntax,
  Env,
  Given extends string,
  Extra = Context<Program<From>>,
> = {
  readonly [T in Given]: (
    node: Form<From, T>,
    env: Env,
    walk: Walk<From, To, Env>,
    context: Extra,
  ) => NoInfer<Replacement<From, To, SortOf<From, T>>>;
};

/** How a case of a fold gets the results below its node. */
export interface Fold<Result> {
  (node: AnyNode): Result;
  /** The generated case: combines the results of the node's children. */
  children(node: AnyNode): Result;
}

export type FoldCases<L extends Syntax, Result, Given extends string, Extra = Context<Program<L>>> = {
  readonly [T in Given]: (node: Form<L, T>, fold: Fold<Result>, context: Extra) => Result;
};

type Fits<Old, New> = [New] extends [never]
  ? false
  : Old extends New
    ? keyof Old extends keyof New
      ? true
      : false
    : false;

type Changed<P, To extends Syntax> = P extends ProductionType
  ? P["sort"] extends Sort<To>
    ? [SortOf<To, P["tag"]>, Fits<P["fields"], FieldsOf<To, P["tag"]>>] extends [P["sort"], true]
      ? never
      : P["tag"]
    : never
  : never;

/** The tags whose generated case would not do. */
export type Needed<From extends Syntax, To extends Syntax, Generate> = Generate extends false
  ? Tag<From>
  : Changed<From["productions"], To>;

/**
 * The type of a pass's name: any string when no case is missing, and otherwise a sentence that no name equals.
 * TypeScript then quotes the sentence on the first line of its error.
 */
export type NameIfComplete<Missing, Why extends string> = [Missing] extends [never]
  ? string
  : `This pass needs a case for ${Missing & string}, ${Why}`;

export type WhyNeeded<To extends Syntax, Generate> = Generate extends false
  ? "because generated cases are switched off"
  : `which ${To["name"]} removes or changes`;
