/**
 * How a language says which of its strings bind names, which use them, and how far each binder reaches.
 *
 *     Var:    { name: { uses: "variable" } },
 *     Lambda: { params: { binds: "variable", scope: ["body"] } },
 *     Bind:   { name: { binds: "variable", exported: true } },
 *     LetRec: { bindings: { scope: ["bindings", "body"] } },
 *
 * The model is that of "Binders unbound" (Weirich, Yorgey and Sheard, 2011): a field holds binders, of its own or
 * exported by its children, and says which of the fields beside it can see them.
 */
import type { Ref } from "../fields.ts";
import type { FieldsOf, Program, Syntax, Tag } from "../node.ts";

export interface Scoping<L extends Syntax, Space extends string = "variable"> {
  /** Names of different spaces never meet. A descendant may add a space, or change some options of one. */
  readonly spaces?: { readonly [S in Space]?: SpaceOptions<Tag<L>, Program<L>> };
  /** A descendant inherits each rule, unless it gives another for that form. */
  readonly forms?: { readonly [T in Tag<L>]?: Rule<FieldsOf<L, T>, Space> };
}

export interface SpaceOptions<Tags = string, Whole = never> {
  /** The form that stands for nothing but a name. Substitution replaces it whole. */
  readonly reference?: Tags;
  /** No definition may bind a name twice, in this space or in any other that asks for this. */
  readonly unique?: boolean;
  /** The names that a program may use without binding them. */
  readonly external?: (name: string, program: Whole) => boolean;
  /** With `false`, `verify` lets faults pass: for a language in which they are still the user's. */
  readonly verified?: boolean;
}

/** Who can see the binders that a field holds. */
export interface Reach<Sibling = string> {
  /** The fields of the same node. A field that names itself is recursive. */
  readonly scope?: readonly Sibling[];
  /** Each item of the list sees the items before it. */
  readonly sequential?: boolean;
  /** The parent holds these binders too, and its rule says who else can see them. */
  readonly exported?: boolean;
}

type Rule<Fields, Space> = {
  readonly [Key in keyof Fields]?: Role<Item<Fields[Key]>, keyof Fields & string, Space>;
};

/** What a field holds, below any lists and sets. A tuple is not a list. */
type Item<Field> = Field extends readonly (infer Inner)[]
  ? number extends Field["length"]
    ? Item<Inner>
    : Pick<Field, Extract<keyof Field, `${number}`>>
  : Field extends ReadonlyMap<unknown, unknown>
    ? Field
    : Field extends ReadonlySet<infer Inner>
      ? Item<Inner>
      : NonNullable<Field>;

type Role<Held, Sibling, Space> = Held extends string
  ? { readonly uses: Space } | { readonly mentions: Space } | ({ readonly binds: Space } & Reach<Sibling>)
  : Held extends Ref<string>
    ? Reach<Sibling>
    : Held extends object
      ? Reach<Sibling> & { readonly each?: Rule<Entry<Held>, Space> }
      : "This field holds neither names nor nodes";

/** The rule for a map is written as if it were a list of `{ key, value }`. */
type Entry<Held> =
  Held extends ReadonlyMap<infer Key, infer Value>
    ? { key: Key; value: Value }
    : string extends keyof Held
      ? { key: string; value: Held[keyof Held] }
      : Held;

export interface AnyRole extends Reach {
  readonly uses?: string;
  /** For an annotation: its names follow their binders when those are renamed, but do not count as uses. */
  readonly mentions?: string;
  readonly binds?: string;
  /** For a field of records, tuples or map entries: the rule for each, as if it were a node. */
  readonly each?: AnyRule;
}

export type AnyRule = Readonly<Record<string, AnyRole | undefined>>;

export interface AnyScoping {
  readonly spaces?: Readonly<Record<string, SpaceOptions | undefined>>;
  readonly forms?: Readonly<Record<string, object | undefined>>;
}
