/** What delta.ts does to a grammar, done to its type. */
import type * as z from "zod";
import type { Changed } from "./delta.ts";
import type { FieldSchema, Ref } from "./fields.ts";
import type { Inclusion, Removed } from "./grammar.ts";
import type { DeclaredProduction, FieldsOf, ProductionType, Sort, Syntax } from "./node.ts";

type Flat<T> = { [Key in keyof T]: T[Key] } & {};
type OptionalIn<F> = { [Key in keyof F]: undefined extends z.output<F[Key]> ? Key : never }[keyof F];
type FieldTypes<F> = Flat<
  { [Key in Exclude<keyof F, OptionalIn<F>>]: z.output<F[Key]> } & { [Key in OptionalIn<F>]?: z.output<F[Key]> }
>;

type ChangedFields<Old, Changes> = Flat<
  Omit<Old, keyof Changes> &
    FieldTypes<{ [Key in keyof Changes as Changes[Key] extends Removed ? never : Key]: Changes[Key] }>
>;

type WithNames<S extends string, T extends string, Fields> = DeclaredProduction<S, T, Fields, keyof Fields>;

type Production<Parent extends Syntax, S extends string, T extends string, Member> = Member extends
  | Removed
  | FieldSchema
  ? never
  : Member extends Changed<infer Changes>
    ? WithNames<S, T, ChangedFields<FieldsOf<Parent, T>, Changes>>
    : WithNames<S, T, FieldTypes<Member>>;

/** The productions that a delta declares. */
export type Declared<D, Parent extends Syntax = never> = {
  [S in keyof D & string]: D[S] extends Removed
    ? never
    : { [T in keyof D[S] & string]: Production<Parent, S, T, D[S][T]> }[keyof D[S] & string];
}[keyof D & string];

/** The inclusions that a delta declares. */
export type Included<D> = {
  [S in keyof D & string]: D[S] extends Removed
    ? never
    : {
        [T in keyof D[S] & string]: D[S][T] extends { readonly _zod: { readonly output: Ref<string> } }
          ? Inclusion<S, T>
          : never;
      }[keyof D[S] & string];
}[keyof D & string];

/** Whether a delta removes or restates the member `Name` of the sort `S`. */
type Touches<D, S, Name> = S extends keyof D
  ? D[S] extends Removed
    ? true
    : Name extends keyof D[S]
      ? true
      : false
  : false;

export type Kept<P, D> = P extends ProductionType ? (Touches<D, P["sort"], P["tag"]> extends true ? never : P) : never;

export type KeptInclusions<I, D> = I extends Inclusion
  ? true extends Touches<D, I["outer"], I["inner"]> | Touches<D, I["inner"], undefined>
    ? never
    : I
  : never;

type Joined<A, B> =
  A extends Inclusion<infer Outer, infer Middle>
    ? B extends Inclusion<Middle, infer Inner>
      ? Inclusion<Outer, Inner>
      : never
    : never;
type Doubled<I> = I | Joined<I, I>;

/** Sees through 16 levels of sorts. Recursion would do, but makes TypeScript very slow wherever a language is generic. */
export type Closure<I> = Extract<Doubled<Doubled<Doubled<Doubled<I>>>>, Inclusion>;

export type SortsAfter<Parent extends Syntax, D> = Sort<Parent> | (keyof D & string);
