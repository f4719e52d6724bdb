/** What the nodes of each sort become in a pass, at run time. sort-types.ts works out the same for TypeScript. */
import { sortsIn } from "../../ir/kit/fields.ts";
import { fieldsFit } from "../../ir/kit/fit.ts";
import { type Grammar, isWithin, type Production, sortsWithin } from "../../ir/kit/grammar.ts";

const RESULT: unique symbol = Symbol.for("lamina.result");

/** In a pass's `sorts`: the cases of this sort return a `T`. */
export interface Result<T> {
  readonly [RESULT]: readonly T[];
}

/** Says that a sort's cases return any value, and not a node. If it has a field `node`, that gets a span as usual. */
export function result<T>(): Result<T> {
  return { [RESULT]: [] };
}

export function isResult(value: unknown): value is Result<unknown> {
  return typeof value === "object" && value !== null && RESULT in value;
}

export type StatedSorts = Readonly<Record<string, string | readonly [string] | Result<unknown> | undefined>>;

/** A sort of the target language, or a result. A sort that the target lacks stands for itself: its forms are kept. */
type Fate = string | typeof RESULT;

/** What a case for a node of some sort may return. */
export interface Returns {
  readonly isResult: boolean;
  /** The sorts of the target language. */
  readonly sorts: readonly string[];
  /** It may also be something else: a form that is kept for the parent's case, or the result of an inner sort. */
  readonly isOpen: boolean;
}

export class SortMap {
  readonly from: Grammar;
  readonly to: Grammar;
  readonly hasResults: boolean;
  readonly #stated = new Map<string, Fate>();
  readonly #guessed = new Map<string, Fate>();
  readonly #returns = new Map<string, Returns>();

  /** `hasCase` says whether the pass has a case for a tag. */
  constructor(from: Grammar, to: Grammar, stated: StatedSorts = {}, hasCase: (tag: string) => boolean = () => false) {
    this.from = from;
    this.to = to;
    for (const [sort, fate] of Object.entries(stated)) {
      if (fate) this.#stated.set(sort, isResult(fate) ? RESULT : typeof fate === "string" ? fate : fate[0]);
    }
    this.hasResults = this.#stated.size > 0 && [...this.#stated.values()].includes(RESULT);
    for (const sort of from === to ? [] : from.sorts) {
      if (to.sorts.has(sort) || this.#stated.has(sort)) continue;
      if (sort === from.entry) this.#stated.set(sort, to.entry);
      else this.#guessSuccessor(sort, hasCase);
    }
  }

  returnsOf(sort: string): Returns {
    let returns = this.#returns.get(sort);
    if (!returns) {
      const fates = this.#fatesAt(sort);
      const sorts = fates.filter((fate) => this.#isInTarget(fate));
      const isOpen = sorts.length < fates.length || this.#guessed.has(sort);
      returns = { isResult: fates[0] === RESULT, sorts, isOpen };
      this.#returns.set(sort, returns);
    }
    return returns;
  }

  /** Every run defines all of its passes, so this is quick to rule out what the two languages share. */
  mayNeedCases(): Production[] {
    const shared = this.#isIdentity ? this.to.productions : undefined;
    const others: Production[] = [];
    this.from.productions.forEach((old, tag) => {
      if (shared?.get(tag) !== old) others.push(old);
    });
    return others;
  }

  /** Whether the generated case, which rewrites the children and keeps the node, would not do. */
  needsCase(old: Production): boolean {
    const current = this.to.productions.get(old.tag);
    const fate = this.#fateOf(old.sort);
    if (!this.#isInTarget(fate)) return fate === RESULT;
    if (!current || !isWithin(this.to, current.sort, fate)) return true;
    return !fieldsFit(old.fields, current.fields, (sort, allowed) => this.fits(sort, allowed));
  }

  /** Whether all that a child of this sort can become may stand where one of the `allowed` sorts belongs. */
  fits(sort: string, allowed: readonly string[]): boolean {
    return this.#fatesAt(sort).every(
      (fate) => fate !== RESULT && allowed.some((each) => isWithin(this.to, fate, each)),
    );
  }

  get changesNothing(): boolean {
    return this.from === this.to && this.#isIdentity;
  }

  get #isIdentity(): boolean {
    const [before, after] = [this.from.inclusions, this.to.inclusions];
    return this.#stated.size === 0 && (before === after || before.length + after.length === 0);
  }

  #isInTarget(fate: Fate | undefined): fate is string {
    return typeof fate === "string" && this.to.sorts.has(fate);
  }

  /** The sort's own fate comes first, and then those of the sorts inside it. */
  #fatesAt(sort: string): Fate[] {
    if (this.from.inclusions.length === 0) return [this.#fateOf(sort)];
    return [...new Set(sortsWithin(this.from, sort).map((inner) => this.#fateOf(inner)))];
  }

  /** An inner sort follows the one around it if that gives a result, or if it has nowhere else to go. */
  #fateOf(sort: string): Fate {
    const given = this.#stated.get(sort) ?? this.#guessed.get(sort);
    if (given || this.from.inclusions.length === 0) return given ?? sort;
    const around = this.from.inclusions.filter(({ inner }) => inner === sort).map(({ outer }) => this.#fateOf(outer));
    if (around.includes(RESULT)) return RESULT;
    return this.to.sorts.has(sort) ? sort : (around.find((fate) => this.#isInTarget(fate)) ?? sort);
  }

  /** A sort that goes, and has a case for every form, becomes the one new sort that takes its place in its parents. */
  #guessSuccessor(sort: string, hasCase: (tag: string) => boolean): void {
    const productions = [...this.from.productions.values()];
    const own = productions.filter((production) => production.sort === sort);
    if (own.length === 0 || !own.every(({ tag }) => hasCase(tag))) return;
    const heirs = productions.flatMap(({ tag, children }) =>
      children.flatMap(({ name, shape }) => {
        const heir = this.to.productions.get(tag)?.children.find((field) => field.name === name);
        return heir && sortsIn(shape).includes(sort) ? sortsIn(heir.shape) : [];
      }),
    );
    const [heir, rival] = new Set(heirs.filter((each) => !this.from.sorts.has(each)));
    if (heir && !rival) this.#guessed.set(sort, heir);
  }
}
