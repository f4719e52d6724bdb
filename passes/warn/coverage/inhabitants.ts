/**
 * Is there any value that fits what is known? There is none if every constructor has been ruled out: by a failed
 * test, by a GADT equality that cannot hold, or by a strict field whose own type has no values.
 */
import { isUnliftedTypeName } from "../../../ir/shared/types.ts";
import type { Budget } from "./budget.ts";
import type { Catalogue } from "./catalogue.ts";
import { allows, type Knowledge } from "./knowledge.ts";
import { type Head, type Place, refinementsOf } from "./places.ts";

/** How many strict fields deep to look. Below that, a value is assumed to exist. */
const DEEPEST_FIELD = 4;

/** The place that a test for `head` looks at. */
export function placeFor(place: Place, head: Head): Place {
  return head.tag === "Synonym" ? place.aspect(head.name) : place;
}

export class Inhabitants {
  readonly #knowledge: Knowledge;
  readonly #catalogue: Catalogue;
  readonly #budget: Budget;

  constructor(knowledge: Knowledge, catalogue: Catalogue, budget: Budget) {
    this.#knowledge = knowledge;
    this.#catalogue = catalogue;
    this.#budget = budget;
  }

  /** Whether all the places that were examined after `moment` can have a value. */
  existSince(moment: number, depth = DEEPEST_FIELD): boolean {
    return this.#knowledge.learntSince(moment).every((place) => this.existAt(place.subject, depth));
  }

  existAt(place: Place, depth = DEEPEST_FIELD): boolean {
    const knowledge = this.#knowledge;
    const isPlain = (head: Head): boolean =>
      this.#isOpen(place, head) &&
      (head.tag !== "Constructor" || (refinementsOf(head).length === 0 && knowledge.strictFieldsOf(head).length === 0));
    const canBeBuilt = (head: Head): boolean => {
      this.#budget.spend(1);
      const below = knowledge.now + 1;
      const fieldsExist = (): boolean => depth === 0 || this.existSince(below, depth - 1);
      return knowledge.supposing([[placeFor(place, head), { is: head }]], fieldsExist) === true;
    };
    return this.#completeSetsAt(place).every((set) => set.some(isPlain) || set.some(canBeBuilt));
  }

  /** The heads that are left to try, from the set that has the fewest. Undefined if no set lists them all. */
  candidatesAt(place: Place): readonly Head[] | undefined {
    const sets = this.#completeSetsAt(place).map((set) => set.filter((head) => this.#isOpen(place, head)));
    return sets.sort((a, b) => a.length - b.length)[0];
  }

  #isOpen(place: Place, head: Head): boolean {
    return allows(this.#knowledge.about(placeFor(place, head)), head);
  }

  /** The sets of which the value must match some member: COMPLETE pragmas that a test has touched, and its type. */
  #completeSetsAt(place: Place): (readonly Head[])[] {
    const wasRuledOut = (head: Head): boolean => {
      const tested = head.tag === "Synonym" ? place.aspects.get(head.name) : place;
      return tested !== undefined && this.#knowledge.about(tested)?.isNot?.has(head.name) === true;
    };
    const pragmas = this.#catalogue.completeSets.filter((set) => set.some(wasRuledOut));
    const family = this.#constructorsAt(place);
    return family ? [...pragmas, family] : pragmas;
  }

  #constructorsAt(place: Place): readonly Head[] | undefined {
    const excluded = this.#knowledge.about(place)?.isNot;
    if (!excluded) return undefined;
    const { declarations } = this.#catalogue;
    const [sibling] = excluded.values();
    if (sibling) return declarations.typeOf(sibling.name).constructors;
    const name = this.#knowledge.types.headOf(place.type);
    // Int# and its kin are declared without constructors, and yet have values.
    return name === undefined || isUnliftedTypeName(name) ? undefined : declarations.dataType(name)?.constructors;
  }
}
