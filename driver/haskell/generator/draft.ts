/** What the whole of one program shares while it grows: its declarations, and the spellings that are taken. */
import { type Code, type Name, onDemand } from "./code.ts";
import type { Dice } from "./dice.ts";
import { type Forms, type Leanable, wordsOf } from "./form.ts";
import type { Value } from "./scope.ts";
import type { TypeHead } from "./types.ts";

const PLAIN = wordsOf("x y z u v w k m p q");

/** Names that mean something to JavaScript, to the compiler, or to Haskell only in some places. */
const AWKWARD = wordsOf(`world world' main' mainLoop this new var function arguments eval await yield typeof
  switch constructor prototype __proto__ toString valueOf process x' x_1 _x x1 arg next rest code self
  as hiding qualified export ccall é λ`);

/** Only a local may take these, which shadow `main` and parts of the Prelude that no form uses. */
const SHADOWING = wordsOf("main world void delete lex pi interact enumFromTo fromInteger fail");

export class Draft {
  readonly dice: Dice;
  readonly forms: Forms;
  readonly weightOf: (form: Leanable) => number;
  readonly declarations: Code[] = [];
  /** A value joins these when its declaration is complete, so nothing is recursive by accident. */
  readonly values: Value[] = [];
  readonly dataTypes: TypeHead[] = [];
  /** Under StrictData, a field is lazy only if it says so. */
  readonly hasStrictData: boolean;
  readonly #awkwardness: number;
  readonly #spellings = new Set<string>();
  readonly #unshadowable = new Set<string>();
  readonly #used = new Set<object>();
  #count = 0;

  constructor(dice: Dice, forms: Forms, weightOf: (form: Leanable) => number) {
    this.dice = dice;
    this.forms = forms;
    this.weightOf = weightOf;
    this.hasStrictData = dice.chance(0.05);
    this.#awkwardness = dice.pick([0, 0.1, 0.5]);
  }

  /** A name that nothing else in the program has, or ever will. */
  uniqueName(stem: string, origin: Name["origin"] = "top-level"): Name {
    const isVariable = /^[a-z]/.test(stem);
    const start = isVariable && this.dice.chance(this.#awkwardness) ? this.dice.pick(AWKWARD) : stem;
    const suffix = (count: number): string => (/^\w|[éλ]/.test(start) ? String(count) : "+".repeat(count));
    let spelling = start;
    for (let count = 1; this.#spellings.has(spelling); count++) spelling = start + suffix(count);
    this.#spellings.add(spelling);
    this.#unshadowable.add(spelling);
    return { spelling, origin };
  }

  /** A spelling for a local, which may well shadow another. */
  localSpelling(avoided: readonly string[]): string {
    const pool = this.dice.chance(this.#awkwardness) ? this.dice.pick([AWKWARD, SHADOWING]) : PLAIN;
    const free = pool.filter((spelling) => !avoided.includes(spelling) && !this.#unshadowable.has(spelling));
    const spelling = this.dice.pickIfAny(free) ?? this.uniqueName("x").spelling;
    this.#spellings.add(spelling);
    return spelling;
  }

  /** True only the first time, for a form that would add nothing by standing twice. */
  isNew(thing: object): boolean {
    const isNew = !this.#used.has(thing);
    this.#used.add(thing);
    return isNew;
  }

  nextNumber(): number {
    return ++this.#count;
  }

  /** The declaration is printed only if the program comes to mention `name`. */
  declare(name: Name, code: Code): void {
    this.declarations.push(onDemand(name, code));
  }
}
