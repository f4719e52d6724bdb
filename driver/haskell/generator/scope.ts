/**
 * Growing a term from its type, after Pałka, Claessen, Russo and Hughes, "Testing an optimising compiler by generating
 * random lambda terms" (2011). A scope picks a form that can have the wanted type, and the form asks it for subterms.
 *
 * Every program ends, because no variable is in scope in its own definition. The forms that recur write out their
 * counting themselves, as text that the shrinker cannot touch.
 */
import { atom, binder, block, type Code, type Fixity, type Name, optional, type Phrase, typed } from "./code.ts";
import type { Dice } from "./dice.ts";
import type { Draft } from "./draft.ts";
import type { Form } from "./form.ts";
import type { Scheme } from "./signature.ts";
import { simplestTerm } from "./simplest.ts";
import { DOUBLE, INT } from "./standard-types.ts";
import {
  type Class,
  isIn,
  matchType,
  type Substitution,
  sizeOf,
  substitute,
  type Type,
  type TypeHead,
} from "./types.ts";

/** A variable, or a function of the library. */
export interface Value extends Scheme {
  readonly name: Name;
  /** Where the compiler gives it a more general type than this one, a call must pin some arguments. */
  readonly pins?: "all" | "lists";
  /** Present for an operator, and for a function whose fixity is declared. */
  readonly fixity?: Fixity | undefined;
  /** Marks that go with each mention. */
  readonly needs?: Code;
}

interface Place {
  /** Roughly, how many forms deep a term may go. */
  readonly size: number;
  /** Call-by-need evaluates a term here at most once in the whole run. */
  readonly isShared: boolean;
  readonly locals: readonly Value[];
  /** The spellings of all the locals around, even those that may not be used here. */
  readonly spellings: readonly string[];
}

const LARGEST_TYPE = 5;

export class Scope {
  readonly draft: Draft;
  readonly dice: Dice;
  #place: Place;
  /** What this scope has itself bound. These names must differ, as in one pattern or one `let`. */
  readonly #own: string[] = [];
  #patternDepth = 0;

  constructor(draft: Draft, place: Place) {
    this.draft = draft;
    this.dice = draft.dice;
    this.#place = place;
  }

  get size(): number {
    return this.#place.size;
  }

  get isShared(): boolean {
    return this.#place.isShared;
  }

  get locals(): readonly Value[] {
    return this.#place.locals;
  }

  /** A scope for new binders. */
  inner(change: Partial<Place> = {}): Scope {
    return new Scope(this.draft, { ...this.#place, ...change });
  }

  /** The same, for code that may run many times, such as the body of a function. */
  repeated(): Scope {
    return this.inner({ isShared: false });
  }

  /** For forms with many subterms. */
  smaller(): Scope {
    return this.inner({ size: Math.max(0, this.size - 1) });
  }

  topLevel(): Scope {
    return this.inner({ isShared: false, locals: [], spellings: [] });
  }

  /** A new local. It hides any other of its spelling at once, but terms can use it only after `add`. */
  name(spelling = this.draft.localSpelling(this.#own)): Name {
    const locals = this.locals.filter(({ name }) => name.spelling !== spelling);
    this.#place = { ...this.#place, locals, spellings: [...this.#place.spellings, spelling] };
    this.#own.push(spelling);
    return { spelling, origin: "local" };
  }

  add(name: Name, type: Type, more: Partial<Value> = {}): void {
    this.#place = { ...this.#place, locals: [...this.locals, { name, type, variables: [], ...more }] };
  }

  /** A variable pattern. */
  bind(type: Type, more: Partial<Value> = {}): Phrase {
    const name = this.name();
    this.add(name, type, more);
    return atom`${binder(name)}`;
  }

  /** Makes a pattern, and holds its variables back until `reveal`, since a `let` must not use them to define them. */
  withheld(make: () => Phrase): { pattern: Phrase; reveal: () => void } {
    const before = this.locals;
    const pattern = make();
    const added = this.locals.filter((value) => !before.includes(value));
    this.#place = { ...this.#place, locals: this.locals.filter((value) => before.includes(value)) };
    const reveal = (): void => {
      this.#place = { ...this.#place, locals: [...this.locals, ...added] };
    };
    return { pattern, reveal };
  }

  shadows({ spelling }: Name): boolean {
    return this.#place.spellings.includes(spelling);
  }

  /** A term for a context that fixes its type. Any other context must pin it. */
  term(type: Type): Phrase {
    const { terms, leaves } = this.draft.forms;
    const size = this.size - (this.dice.chance(0.3) ? 2 : 1);
    const made = this.inner({ size: Math.max(0, size) }).#grow(size >= 0 ? terms : leaves, type);
    return made ? typed(type, made) : simplestTerm(type);
  }

  /** A pattern that may fail. Its variables join this scope. */
  pattern(type: Type): Phrase {
    return this.#pattern(this.draft.forms.patterns, type);
  }

  totalPattern(type: Type): Phrase {
    return this.#pattern(this.draft.forms.totalPatterns, type);
  }

  #pattern(forms: readonly Form[], type: Type): Phrase {
    const goesOn = this.dice.chance(0.95 - 0.35 * this.#patternDepth);
    this.#patternDepth++;
    const made = (goesOn ? this.#grow(forms, type) : undefined) ?? this.bind(type);
    this.#patternDepth--;
    return typed(type, made, "pattern");
  }

  #grow(forms: readonly Form[], type: Type): Phrase | undefined {
    const offered = forms.filter(({ scheme }) => matchType(scheme.type, type, scheme.variables));
    return this.dice.firstOf(offered, ({ make }) => make(this, type), this.draft.weightOf);
  }

  /** A block of bindings, which join this scope. Each may use those made before it, wherever they stand. */
  bindings(): Code {
    const { forms, weightOf } = this.draft;
    const chosen = this.dice.several(1, 2, () => this.dice.weighted(forms.bindings, weightOf));
    const completions = chosen.map(({ reserve }) => reserve(this));
    return this.block(this.dice.shuffled(completions.map((complete) => optional(complete()))));
  }

  /** Some type that is in these classes. */
  type(...classes: readonly Class[]): Type {
    const inner = this.inner({ size: Math.min(this.size, 2) - 1 });
    const found = this.dice.firstOf(
      this.draft.forms.types,
      ({ make }) => [make(inner)].find((type) => type && sizeOf(type) <= LARGEST_TYPE && isIn(type, ...classes)),
      this.draft.weightOf,
    );
    return found ?? (isIn(INT, ...classes) ? INT : DOUBLE);
  }

  /** Chooses types for the variables that have none yet. */
  instantiate(variables: readonly TypeHead[], known: Substitution = new Map(), ...also: Class[]): Substitution {
    return new Map(variables.map((head) => [head, known.get(head) ?? this.type(...head.classes, ...also)]));
  }

  /** Some type that a form can make, with its variables in these classes too. */
  typeFor({ scheme, example }: Form, ...classes: readonly Class[]): Type {
    return example?.(this) ?? substitute(scheme.type, this.instantiate(scheme.variables, new Map(), ...classes));
  }

  block(parts: readonly Code[]): Code {
    return block(this.dice.pick(["braces", "one-line", "aligned"] as const), parts);
  }
}
