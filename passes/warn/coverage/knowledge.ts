/** What is known about each place on one path through a match. It grows going down, and is undone coming back. */
import { isStrictField } from "../../../ir/shared/type-tables.ts";
import type { Declarations } from "../../shared/declarations.ts";
import { Equalities } from "./equalities.ts";
import type { Head, Place, Test } from "./places.ts";

/** The place has been evaluated. Either its head is known, or some heads are known not to be it. */
export type Fact =
  | { readonly is: Head; readonly isNot?: undefined }
  | { readonly is?: undefined; readonly isNot: ReadonlyMap<string, Head> };

export type Facts = readonly (readonly [Place, Fact])[];

export const EVALUATED: Fact = { isNot: new Map() };

export function noneOf(heads: Iterable<Head>): Fact {
  return { isNot: new Map(Array.from(heads, (head) => [head.name, head])) };
}

/** What holds once all these tests have passed. */
export function factsOf(tests: readonly Test[], facts: [Place, Fact][] = []): Facts {
  for (const { place, head, inside } of tests) {
    facts.push([place, head ? { is: head } : EVALUATED]);
    factsOf(inside, facts);
  }
  return facts;
}

/** Whether a place with this fact might have this head. */
export function allows(fact: Fact | undefined, head: Head): boolean {
  return !fact || (fact.is ? fact.is.name === head.name : !fact.isNot.has(head.name));
}

export class Knowledge {
  readonly types: Equalities;
  readonly #declarations: Declarations;
  readonly #facts = new Map<Place, Fact>();
  readonly #trail: { readonly place: Place; readonly before: Fact | undefined }[] = [];

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
    this.types = new Equalities(declarations);
  }

  about(place: Place): Fact | undefined {
    return this.#facts.get(place);
  }

  /** A moment to pass to `learntSince`. */
  get now(): number {
    return this.#trail.length;
  }

  learntSince(moment: number): Place[] {
    return this.#trail.slice(moment).map(({ place }) => place);
  }

  /** Does `work` knowing `facts` as well. If they contradict what is known, it does nothing. */
  supposing<T>(facts: Facts, work: () => T): T | undefined {
    const [moment, equalities] = [this.now, this.types.size];
    try {
      return facts.every(([place, fact]) => this.#learn(place, fact)) ? work() : undefined;
    } finally {
      this.types.truncate(equalities);
      for (const { place, before } of this.#trail.splice(moment).reverse()) {
        if (before) this.#facts.set(place, before);
        else this.#facts.delete(place);
      }
    }
  }

  /** The fields that cannot be undefined once `head` has been found. A newtype is as defined as what it wraps. */
  strictFieldsOf(head: Head): number[] {
    if (head.tag !== "Constructor" || head.fields.length === 0) return [];
    if (this.#declarations.typeOf(head.name).form === "newtype") return [0];
    return head.fields.flatMap((field, i) => (isStrictField(head, field) ? [i] : []));
  }

  #learn(place: Place, fact: Fact): boolean {
    const before = this.about(place);
    if (before?.is) return allows(fact, before.is);
    if (fact.is && !allows(before, fact.is)) return false;
    if (before && fact.isNot?.size === 0) return true;
    this.#trail.push({ place, before });
    this.#facts.set(place, before && fact.isNot ? noneOf([...before.isNot.values(), ...fact.isNot.values()]) : fact);

    const head = fact.is;
    if (head?.tag !== "Constructor") return true;
    const typesAgree =
      head.universals.length === 0 || place.equalitiesOf(head).every(([a, b]) => this.types.assume(a, b));
    return typesAgree && this.strictFieldsOf(head).every((i) => this.#learn(place.field(head, i), EVALUATED));
  }
}
