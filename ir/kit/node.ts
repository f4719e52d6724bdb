/** The TypeScript types of a language's nodes, computed from its declaration. */
import type { Ref, Scalar } from "./fields.ts";
import type { Inclusion } from "./grammar.ts";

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

/** With its field names spelt out, one production is assignable to another only if its nodes can pass for the other's. */
export interface DeclaredProduction<Sort extends string, Tag extends string, Fields, Names>
  extends ProductionType<Sort, Tag, Fields> {
  readonly names: Names;
}

/** A language, as the type checker sees it. No value of this type exists. */
export interface Syntax<
  Name extends string = string,
  Entry extends string = string,
  Definition extends string = string,
  Productions extends ProductionType = ProductionType,
  Inclusions extends Inclusion = Inclusion,
  Nestings extends Inclusion = Inclusion,
> {
  readonly name: Name;
  readonly entry: Entry;
  readonly definition: Definition;
  readonly productions: Productions;
  readonly inclusions: Inclusions;
  /** The inclusions, and all that follow from them. */
  readonly nestings: Nestings;
}

export type Sort<L extends Syntax> = L["productions"]["sort"] | L["inclusions"]["outer"];
export type Tag<L extends Syntax> = L["productions"]["tag"];

type WithTag<P, T> = P extends { readonly tag: T } ? P : never;
type WithSort<P, S> = P extends { readonly sort: S } ? P : never;
type Part<P, Key extends keyof ProductionType> = P extends ProductionType ? P[Key] : never;

type Inner<I, S> = I extends Inclusion ? (I["outer"] extends S ? I["inner"] : never) : never;
type Outer<I, S> = I extends Inclusion ? (I["inner"] extends S ? I["outer"] : never) : never;

/** The sorts `S`, and those inside them at any depth. */
export type Within<L extends Syntax, S> = S | Inner<L["nestings"], S>;
/** The sorts that include `S`, at any depth. */
export type Around<L extends Syntax, S> = Outer<L["nestings"], S>;

export type SortOf<L extends Syntax, T> = Part<WithTag<L["productions"], T>, "sort">;
export type FieldsOf<L extends Syntax, T> = Part<WithTag<L["productions"], T>, "fields">;
/** The tags that `S` itself declares. */
export type OwnTags<L extends Syntax, S> = Part<WithSort<L["productions"], S>, "tag">;
export type TagsOf<L extends Syntax, S> = OwnTags<L, Within<L, S>>;

/** A node's declared fields, with references still standing for its children. */
export type Template<L extends Syntax, T> = { tag: T; span?: Span } & FieldsOf<L, T>;

/** A field's type, with each reference replaced by what the table `Children` has for its sort. */
export type Substitute<Field, Children> =
  Field extends Ref<infer S>
    ? Children[S & keyof Children]
    : Field extends Scalar | Span | CallableFunction
      ? Field
      : Field extends readonly (infer Item)[]
        ? number extends Field["length"]
          ? readonly Substitute<Item, Children>[]
          : { readonly [Key in keyof Field]: Substitute<Field[Key], Children> }
        : Field extends ReadonlyMap<infer Key, infer Value>
          ? ReadonlyMap<Key, Substitute<Value, Children>>
          : Field extends ReadonlySet<infer Item>
            ? ReadonlySet<Item>
            : Field extends object
              ? { readonly [Key in keyof Field]: Substitute<Field[Key], Children> }
              : Field;

type Nodes<L extends Syntax> = { [S in Sort<L>]: Node<L, S> };

/** One production's nodes. The alias keeps type errors short: they say `Form<NoIf, "Case">`. */
export type Form<L extends Syntax, T> = {
  readonly [Key in keyof Template<L, T>]: Substitute<Template<L, T>[Key], Nodes<L>>;
};

export type Forms<L extends Syntax, T> = T extends string ? Form<L, T> : never;

type TagsNamed<L extends Syntax, Name> = (Name extends Sort<L> ? TagsOf<L, Name> : Name) & string;

/**
 * The nodes of a sort, `Node<Core, "Expr">`, of a production, `Node<Core, "Let">`, or of the whole language.
 * A union that comes of indexing keeps its alias, so a type error names the sort and does not list its forms.
 */
export type Node<L extends Syntax, Name extends Sort<L> | Tag<L> = Sort<L>> = {
  [T in TagsNamed<L, Name>]: Form<L, T>;
}[TagsNamed<L, Name>];

export type Program<L extends Syntax> = Node<L, L["entry"] & Sort<L>>;
