/** The TypeScript types of a language's nodes, computed from its declaration. */
import type { Ref } from "./fields.ts";

/** Lines and columns count from 1. The end column is just past the last character. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** What the nodes of all languages share. */
export interface AnyNode {
  readonly tag: string;
  readonly span?: Span;
}

export interface ProductionType<Sort extends string = string, Tag extends string = string, Fields = unknown> {
  readonly sort: Sort;
  readonly tag: Tag;
  readonly fields: Fields;
}

/** A language, as the type checker sees it. No value of this type exists. */
export interface Syntax<
  Name extends string = string,
  Entry extends string = string,
  Definition extends string = string,
  Productions extends ProductionType = ProductionType,
> {
  readonly name: Name;
  readonly entry: Entry;
  readonly definition: Definition;
  readonly productions: Productions;
}

export type Sort<L extends Syntax> = L["productions"]["sort"];
export type Tag<L extends Syntax> = L["productions"]["tag"];

type WithTag<P, T> = P extends { readonly tag: T } ? P : never;
type WithSort<P, S> = P extends { readonly sort: S } ? P : never;
type Part<P, Key extends keyof ProductionType> = P extends ProductionType ? P[Key] : never;

export type SortOf<L extends Syntax, T> = Part<WithTag<L["productions"], T>, "sort">;
export type TagsOf<L extends Syntax, S> = Part<WithSort<L["productions"], S>, "tag">;
export type FieldsOf<L extends Syntax, T> = Part<WithTag<L["productions"], T>, "fields">;

/** A node's declared fields, with references still standing for its children. */
export type Template<L extends Syntax, T> = { tag: T; span?: Span } & FieldsOf<L, T>;

type Resolve<L extends Syntax, Field> =
  Field extends Ref<infer S>
    ? Forms<L, TagsOf<L, S>>
    : Field extends string | number | boolean | bigint | null | undefined | Span
      ? Field
      : Field extends readonly (infer Item)[]
        ? readonly Resolve<L, Item>[]
        : { readonly [Key in keyof Field]: Resolve<L, Field[Key]> };

/** One production's nodes. The alias keeps type errors short: they say `Form<NoIf, "Case">`. */
export type Form<L extends Syntax, T> = { readonly [Key in keyof Template<L, T>]: Resolve<L, Template<L, T>[Key]> };

export type Forms<L extends Syntax, T> = T extends string ? Form<L, T> : never;

/** The nodes of a sort, `Node<Core, "Expr">`, of a production, `Node<Core, "Let">`, or of the whole language. */
export type Node<L extends Syntax, Name extends Sort<L> | Tag<L> = Sort<L>> = Forms<
  L,
  Name extends Sort<L> ? TagsOf<L, Name> : Name
>;

export type Program<L extends Syntax> = Forms<L, TagsOf<L, L["entry"]>>;
