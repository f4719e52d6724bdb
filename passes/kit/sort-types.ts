/** What the nodes of each sort become in a pass, as types. sort-map.ts works out the same at run time. */
import type { Ref, Scalar } from "../../ir/kit/fields.ts";
import type {
  Around,
  FieldsOf,
  Node,
  OwnTags,
  ProductionType,
  Sort,
  SortOf,
  Span,
  Substitute,
  Syntax,
  Template,
  Within,
} from "../../ir/kit/node.ts";
import type { OnceKnown } from "./once-known.ts";
import type { Result } from "./sort-map.ts";

/** A pass's `sorts`. */
export type SortChanges<From extends Syntax, To extends Syntax> = {
  readonly [S in Sort<From>]?: Sort<To> | readonly [Sort<To>] | Result<unknown>;
};

/** A pass's sort map, `M` below, is a union of these. It is `never` when every sort stays what it is. */
export interface Becomes<S = string, Fate = unknown> {
  readonly sort: S;
  readonly fate: Fate;
}

export type MapOf<From extends Syntax, To extends Syntax, Given, Stated> = OnceKnown<
  From,
  | { [S in keyof Stated]: Becomes<S, Stated[S]> }[keyof Stated]
  | Implied<From, To, Given, Exclude<Sort<From>, Sort<To> | keyof Stated>>,
  never
>;

type Implied<From extends Syntax, To extends Syntax, Given, S> = S extends From["entry"]
  ? Becomes<S, To["entry"]>
  : [OwnTags<From, S>] extends [never]
    ? never
    : [OwnTags<From, S>] extends [Given]
      ? OnlyHeir<S, Exclude<Heirs<From["productions"], To, S>, Sort<From>>>
      : never;

type OnlyHeir<S, Heir, All = Heir> = Heir extends unknown ? ([All] extends [Heir] ? Becomes<S, Heir> : never) : never;

/** The sorts that `To` has in the fields where `From` has `S`. */
type Heirs<P, To extends Syntax, S> = P extends ProductionType
  ? {
      [Key in keyof P["fields"]]-?: S extends SortsIn<P["fields"][Key]>
        ? SortsIn<FieldOf<FieldsOf<To, P["tag"]>, Key>>
        : never;
    }[keyof P["fields"]]
  : never;

type FieldOf<Fields, Key> = Fields extends unknown ? Fields[Key & keyof Fields] : never;

/** `Item` is left out where it stands directly in a list. The depth is bounded, since custom data may be recursive. */
type SortsIn<Field, Item = never, Depth extends unknown[] = []> =
  Field extends Ref<infer S>
    ? S
    : Field extends Scalar | Span | CallableFunction
      ? never
      : Depth["length"] extends 6
        ? never
        : SortsIn<PartsOf<Field, Item>, Item, [...Depth, unknown]>;

type PartsOf<Field, Item> = Field extends readonly (infer Part)[]
  ? number extends Field["length"]
    ? Exclude<Part, Item>
    : Part
  : Field extends ReadonlyMap<unknown, infer Part>
    ? Part
    : Field[keyof Field];

/** The sorts that stand somewhere outside a list. */
type Single<L extends Syntax> = Within<L, L["entry"] | SortsIn<L["productions"]["fields"], Ref<string>>>;

type StatedFate<M, S> = M extends Becomes<S, infer Fate> ? Fate : never;
type Unlisted<Fate> = Fate extends readonly [infer S] ? S : Fate;

/** A sort of `To`, or a result. A sort that `To` lacks stands for itself: its forms are kept. */
type Fate<From extends Syntax, To extends Syntax, M, S> = S extends unknown
  ? [StatedFate<M, S>] extends [never]
    ? InnerFate<To, S, OwnFate<M, Around<From, S>>>
    : OwnFate<M, S>
  : never;

type OwnFate<M, S> = S extends unknown ? ([StatedFate<M, S>] extends [never] ? S : Unlisted<StatedFate<M, S>>) : never;

type InnerFate<To extends Syntax, S, Outer> = [Extract<Outer, Result<unknown>>] extends [never]
  ? S extends Sort<To>
    ? S
    : [Extract<Outer, Sort<To>>] extends [never]
      ? S
      : Extract<Outer, Sort<To>>
  : Extract<Outer, Result<unknown>>;

/** The fates of `S` and of the sorts inside it, without those that the first covers. */
type Fates<From extends Syntax, To extends Syntax, M, S> =
  Fate<From, To, M, S> | Exclude<Fate<From, To, M, Within<From, S>>, Within<To, Fate<From, To, M, S>>>;

type ValueOf<From extends Syntax, To extends Syntax, M, F> =
  F extends Sort<To> ? Node<To, F> : F extends Result<infer T> ? T : Kept<From, To, F, M>;

/** What a child of sort `S` becomes. A sort that `To` lacks keeps its forms, for a parent's case to consume. */
export type Output<From extends Syntax, To extends Syntax, S, M = never> = [M | From["nestings"]] extends [never]
  ? S extends Sort<To>
    ? Node<To, S>
    : Kept<From, To, S, M>
  : ValueOf<From, To, M, Fates<From, To, M, S>>;

type Outputs<From extends Syntax, To extends Syntax, M> = { [S in Sort<From>]: Output<From, To, S, M> };

/** A node of `From` whose children are already in `To`. */
export type Halfway<From extends Syntax, To extends Syntax, T, M = never> = {
  readonly [Key in keyof Template<From, T>]: Substitute<Template<From, T>[Key], Outputs<From, To, M>>;
};

export type Halfways<From extends Syntax, To extends Syntax, T, M> = T extends string ? Halfway<From, To, T, M> : never;

type Kept<From extends Syntax, To extends Syntax, S, M> = {
  [T in OwnTags<From, S>]: Halfway<From, To, T, M>;
}[OwnTags<From, S>];

/** A node may become several, or none, if it is a definition, if it stands only in lists, or if `sorts` says so. */
export type Replacement<From extends Syntax, To extends Syntax, S, M> =
  Fate<From, To, M, S> extends Result<infer T>
    ? T
    : S extends Exclude<Single<From>, Within<From, From["definition"] | Listed<M>>>
      ? Output<From, To, S, M>
      : Output<From, To, S, M> | readonly Output<From, To, S, M>[];

type Listed<M> = M extends Becomes<infer S, readonly [unknown]> ? S : never;

type RefTo<Fate> = Fate extends string ? Ref<Fate> : "a result";
type Given<From extends Syntax, To extends Syntax, M> = { [S in Sort<From>]: RefTo<Fates<From, To, M, S>> };
type Allowed<To extends Syntax> = { [S in Sort<To>]: RefTo<Within<To, S>> };

type Fits<Old, New> = [New] extends [never]
  ? false
  : Old extends New
    ? keyof Old extends keyof New
      ? true
      : false
    : false;

type FieldsFit<From extends Syntax, To extends Syntax, M, Old, New> = [
  M | From["inclusions"] | To["inclusions"],
] extends [never]
  ? Fits<Old, New>
  : Fits<Substitute<Old, Given<From, To, M>>, Substitute<New, Allowed<To>>>;

/** The tags whose generated case would not do. Where no sort changes, it is enough to look at those of the delta. */
export type Changed<From extends Syntax, To extends Syntax, M> = ChangedAmong<
  From,
  To,
  M,
  [M | From["nestings"]] extends [never] ? Exclude<From["productions"], To["productions"]> : From["productions"]
>;

type ChangedAmong<From extends Syntax, To extends Syntax, M, P> = P extends ProductionType
  ? Fate<From, To, M, P["sort"]> extends Sort<To>
    ? [SortOf<To, P["tag"]>, FieldsFit<From, To, M, P["fields"], FieldsOf<To, P["tag"]>>] extends [
        Within<To, Fate<From, To, M, P["sort"]>>,
        true,
      ]
      ? never
      : P["tag"]
    : Fate<From, To, M, P["sort"]> extends Result<unknown>
      ? P["tag"]
      : never
  : never;

/** Whether what the root becomes is a program of `To`. */
export type EndsWell<From extends Syntax, To extends Syntax, M> = [Fates<From, To, M, From["entry"]>] extends [
  Within<To, To["entry"]>,
]
  ? true
  : false;
