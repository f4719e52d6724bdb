/** What holds on every path that reaches a row. The matches in the row's right-hand side may rely on it. */
import type { Declarations } from "../../shared/declarations.ts";
import { allows, type Fact, type Facts, type Knowledge, noneOf } from "./knowledge.ts";
import type { Place } from "./places.ts";

export class Arrivals {
  /** For each place that all the paths so far have examined, the facts that they found. */
  readonly #found: Map<Place, Set<Fact>>;

  /** Starts with the path that `knowledge` describes, which has examined `places`. */
  constructor(places: readonly Place[], knowledge: Knowledge) {
    this.#found = new Map(places.map((place) => [place, new Set()]));
    this.add(knowledge);
  }

  add(knowledge: Knowledge): void {
    for (const [place, facts] of this.#found) {
      const fact = knowledge.about(place);
      if (fact) facts.add(fact);
      else this.#found.delete(place);
    }
  }

  commonFacts(declarations: Declarations): Facts {
    return Array.from(this.#found, ([place, facts]) => [place, anyOf([...facts], declarations)]);
  }
}

/** The most that can be said of a place of which one of `facts` holds. */
function anyOf(facts: readonly Fact[], declarations: Declarations): Fact {
  const [first] = facts;
  if (first && facts.every((fact) => fact === first || (fact.is && fact.is.name === first.is?.name))) return first;
  const negative = facts.filter((fact) => fact.isNot);
  const positive = new Set(facts.map((fact) => fact.is?.name));
  const siblings = first?.is?.tag === "Constructor" ? declarations.typeOf(first.is.name).constructors : [];
  const suspects = [...(negative[0]?.isNot?.values() ?? siblings)];
  return noneOf(suspects.filter((head) => !positive.has(head.name) && !negative.some((fact) => allows(fact, head))));
}
