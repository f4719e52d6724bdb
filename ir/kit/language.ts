/**
 * Declaring a language, whole or as a delta.
 *
 *     class NoIf extends NoSections.extend("NoIf", { Expr: { If: removed } }) {}
 *
 * The class is never instantiated. It gives the language one name that is both a value and a type, and that name
 * is what TypeScript prints in errors. Invariants, an interpreter and a notation are static members of the class.
 */
import type * as z from "zod";
import type { FieldSchemas } from "./fields.ts";
import { applyDelta, type Declaration, type Delta, type Grammar, type Removed } from "./grammar.ts";
import type { AnyNode, ProductionType, Program, Syntax } from "./node.ts";
import type { AnyNotation } from "./notation.ts";

/** A rule that a schema cannot state. It calls `reject` for each node that breaks it. */
export type Invariant<L extends Syntax> = (program: Program<L>, reject: Reject) => void;
export type Reject = (node: AnyNode, expected: string) => void;

/** How to bring a program up from the previous version of its language, which is kept for the purpose. */
export interface Migration {
  readonly from: Language;
  readonly upgrade: (program: never) => AnyNode;
}

export interface Language<L extends Syntax = Syntax> {
  new (): L;
  readonly grammar: Grammar;
  readonly parent: Language | undefined;
  /** Recorded in dumps. It goes up when the grammar changes. */
  readonly version: number;
  /** Lets dumps of earlier versions be read. Not inherited. */
  readonly migration: Migration | undefined;
  /** Not inherited: they are written against this language's own nodes. */
  readonly invariants: readonly ((program: never, reject: Reject) => void)[];
  /** Gives a program's meaning as plain data, so that a pipeline can compare it before and after a pass. */
  readonly interpreter: ((program: never) => unknown) | undefined;
  /** How people read the productions that this language adds or changes. The rest come from its ancestors. */
  readonly notation: AnyNotation | undefined;
  /** The names that a top-level definition defines. Inherited; by default its `name` field. */
  readonly namesOf: (definition: never) => readonly string[];

  extend<Self extends Syntax, const Name extends string, const Changes extends Delta>(
    this: new () => Self,
    name: Name,
    delta: Changes,
  ): Language<Syntax<Name, Self["entry"], Self["definition"], Kept<Self["productions"], Changes> | Declared<Changes>>>;
}

type Flat<T> = { [Key in keyof T]: T[Key] } & {};
type OptionalIn<F> = { [Key in keyof F]: undefined extends z.output<F[Key]> ? Key : never }[keyof F];
type FieldTypes<F> = Flat<
  { [Key in Exclude<keyof F, OptionalIn<F>>]: z.output<F[Key]> } & { [Key in OptionalIn<F>]?: z.output<F[Key]> }
>;

type Declared<D> = {
  [S in keyof D & string]: D[S] extends Removed
    ? never
    : {
        [T in keyof D[S] & string]: D[S][T] extends FieldSchemas ? ProductionType<S, T, FieldTypes<D[S][T]>> : never;
      }[keyof D[S] & string];
}[keyof D & string];

type Kept<P, D> = P extends ProductionType
  ? P["sort"] extends keyof D
    ? D[P["sort"]] extends Removed
      ? never
      : P["tag"] extends keyof D[P["sort"]]
        ? never
        : P
    : P
  : never;

export function defineLanguage<
  const Name extends string,
  const Sorts extends Declaration,
  const Entry extends keyof Sorts & string,
  const Definition extends keyof Sorts & string = never,
>(
  name: Name,
  roles: {
    readonly entry: Entry;
    /** A pass may replace a node of this sort by a list of them. Each has its own supply of fresh names. */
    readonly definition?: Definition;
  },
  sorts: Sorts,
): Language<Syntax<Name, Entry, Definition, Declared<Sorts>>> {
  const empty = {
    name,
    entry: roles.entry,
    definition: roles.definition,
    sorts: new Set<string>(),
    productions: new Map(),
  };
  return makeLanguage(applyDelta(empty, name, sorts), undefined) as never;
}

function nameField(definition: { readonly name?: unknown }): string[] {
  return typeof definition.name === "string" ? [definition.name] : [];
}

function makeLanguage(grammar: Grammar, parent: Language | undefined): Language {
  const members = {
    grammar,
    parent,
    version: 1,
    migration: undefined,
    invariants: [],
    interpreter: undefined,
    notation: undefined,
    namesOf: parent?.namesOf ?? nameField,
    extend(this: Language, name: string, delta: Delta): Language {
      return makeLanguage(applyDelta(this.grammar, name, delta), this);
    },
  };
  return Object.assign(class {}, members) as never;
}
