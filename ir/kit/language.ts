/**
 * Declaring a language, whole or as a delta.
 *
 *     class NoIf extends NoSections.extend("NoIf", { Expr: { If: removed } }) {}
 *
 * The class is never instantiated. It gives the language one name that is both a value and a type, and that name
 * is what TypeScript prints in errors. Invariants, an interpreter and a notation are static members of the class.
 */
import type { AnyScoping } from "./binding/scoping.ts";
import { applyDelta, type Declaration, type Delta, type Roles } from "./delta.ts";
import type { Closure, Declared, Included, Kept, KeptInclusions, SortsAfter } from "./delta-types.ts";
import type { Grammar } from "./grammar.ts";
import { describe, isRecord, KitError } from "./kit-error.ts";
import type { AnyNode, Program, Syntax } from "./node.ts";
import type { AnyNotation } from "./notation.ts";
import type { Service } from "./services.ts";

/** A rule that a schema cannot state. It calls `reject` for each node that breaks it. */
export type Invariant<L extends Syntax> = (program: Program<L>, reject: Reject, checking: Checking) => void;
export type Reject = (node: AnyNode, expected: string) => void;

/** All that an invariant can reach besides its program. */
export interface Checking {
  readonly use: <T>(service: Service<T>) => T;
  /** Whether to reject, besides what is wrong, what cannot be shown to be right. */
  readonly strict: boolean;
}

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
  readonly invariants: readonly ((program: never, reject: Reject, checking: Checking) => void)[];
  /**
   * Gives a program's meaning as plain data, so that a pipeline can compare it before and after a pass. A language that
   * only takes forms away from an ancestor uses that one's, unless it sets this to `undefined`.
   */
  readonly interpreter: ((program: never) => unknown) | undefined;
  /** How people read the productions that this language adds or changes. The rest come from its ancestors. */
  readonly notation: AnyNotation | undefined;
  /** The binders and uses among the productions that this language adds or changes. The rest are inherited. */
  readonly scoping: AnyScoping | undefined;
  /** The names that a top-level definition defines. Inherited; by default its `name` field. */
  readonly namesOf: (definition: never) => readonly string[];

  extend<
    Self extends Syntax,
    const Name extends string,
    const Changes extends Delta,
    const Entry extends SortsAfter<Self, Changes> | Self["entry"] = Self["entry"],
    const Definition extends SortsAfter<Self, Changes> | Self["definition"] = Self["definition"],
  >(
    this: new () => Self,
    name: Name,
    delta: Changes,
    roles?: Roles<Entry, Definition>,
  ): Language<
    // Under an alias, declaration files would keep the whole chain of deltas, which is too deep for TypeScript to read.
    Syntax<
      Name,
      Entry,
      Definition,
      Kept<Self["productions"], Changes> | Declared<Changes, Self>,
      KeptInclusions<Self["inclusions"], Changes> | Included<Changes>,
      Closure<KeptInclusions<Self["inclusions"], Changes> | Included<Changes>>
    >
  >;
}

export function defineLanguage<
  const Name extends string,
  const Sorts extends Declaration,
  const Entry extends keyof Sorts & string,
  const Definition extends keyof Sorts & string = never,
>(
  name: Name,
  roles: Roles<Entry, Definition> & { readonly entry: Entry },
  sorts: Sorts,
): Language<Syntax<Name, Entry, Definition, Declared<Sorts>, Included<Sorts>, Closure<Included<Sorts>>>> {
  if (typeof name !== "string" || typeof roles?.entry !== "string" || !isRecord(sorts)) {
    throw new KitError('defineLanguage takes a name, then the entry sort, as in { entry: "Expr" }, then the sorts.');
  }
  const empty = { name, entry: "", definition: undefined, sorts: new Set<string>(), productions: new Map() };
  return makeLanguage(applyDelta({ ...empty, inclusions: [] }, name, sorts, roles), undefined) as never;
}

/** `needs` is the start of a sentence: "printSexp needs its first argument". */
export function checkLanguage(value: unknown, needs: string): void {
  if ((value as Partial<Language> | undefined)?.grammar) return;
  const hint = value === undefined ? " Is it misspelt, or in a file that imports this one?" : "";
  throw new KitError(`${needs} to be a language, but it is ${describe(value)}.${hint}`);
}

/** For a function that takes a language first. */
export function grammarOf(language: Language, caller: string): Grammar {
  if (!language?.grammar) checkLanguage(language, `${caller} needs its first argument`);
  return language.grammar;
}

function isNoRole(key: string): boolean {
  return key !== "entry" && key !== "definition";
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
    notation: undefined,
    scoping: undefined,
    namesOf: parent?.namesOf ?? nameField,
    extend(this: Language, name: string, delta: Delta, roles: Roles = {}): Language {
      if (typeof name !== "string" || !isRecord(delta) || !isRecord(roles) || Object.keys(roles).some(isNoRole)) {
        throw new KitError(`${grammar.name}.extend takes a name, then a delta, then perhaps { entry, definition }.`);
      }
      return makeLanguage(applyDelta(this.grammar, name, delta, roles), this);
    },
  };
  return Object.assign(class {}, members) as never;
}
