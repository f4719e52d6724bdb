/** Turns what is known at the end of a failed path into examples of values that no row matches. */
import { type Inhabitants, placeFor } from "./inhabitants.ts";
import type { Knowledge } from "./knowledge.ts";
import { arityOf, type Head, type Place } from "./places.ts";

/** A pattern, as plain data. An "other" stands for any value that matches none of the listed heads. */
export type Witness =
  | { readonly kind: "named"; readonly name: string; readonly args: readonly Witness[] }
  | { readonly kind: "literal"; readonly text: string }
  | { readonly kind: "other"; readonly than: readonly string[] };

export interface Search {
  readonly knowledge: Knowledge;
  readonly inhabitants: Inhabitants;
  /** Lists the constructors even of a place that no test has asked about, as suits an empty `case`. */
  readonly spellOut: boolean;
  /** Takes one witness for each column, and says whether that is enough. */
  readonly found: (witnesses: Witness[]) => boolean;
}

/** "Neither A nor B" reads better as "C" and "D", so each such place is given its remaining heads in turn. */
export function findWitnesses(columns: readonly Place[], search: Search, moment = search.knowledge.now): boolean {
  const { knowledge, inhabitants } = search;
  for (const place of columns.flatMap((column) => unsettledWithin(column, knowledge))) {
    const isSpeltOut = search.spellOut && columns.includes(place);
    const candidates =
      isSpeltOut || ruledOutAt(place, knowledge).length > 0 ? inhabitants.candidatesAt(place) : undefined;
    if (!candidates) continue;
    const tryHead = (head: Head): boolean | undefined =>
      knowledge.supposing([[placeFor(place, head), { is: head }]], () => {
        return inhabitants.existSince(moment) && findWitnesses(columns, search, moment);
      });
    return candidates.some(tryHead);
  }
  return search.found(columns.map((column) => describe(column, knowledge)));
}

/** The head that a place is known to have, and the aspect under which its fields are. */
function settled(place: Place, knowledge: Knowledge): { head: Head; fields: Place[] } | undefined {
  for (const seen of [place, ...place.aspects.values()]) {
    const head = knowledge.about(seen)?.is;
    if (head) return { head, fields: Array.from({ length: arityOf(head) }, (_, i) => seen.field(head, i)) };
  }
  return undefined;
}

function unsettledWithin(place: Place, knowledge: Knowledge): Place[] {
  return settled(place, knowledge)?.fields.flatMap((field) => unsettledWithin(field, knowledge)) ?? [place];
}

function ruledOutAt(place: Place, knowledge: Knowledge): Head[] {
  return [place, ...place.aspects.values()].flatMap((seen) => [...(knowledge.about(seen)?.isNot?.values() ?? [])]);
}

function describe(place: Place, knowledge: Knowledge): Witness {
  const { head, fields = [] } = settled(place, knowledge) ?? {};
  if (!head) {
    return {
      kind: "other",
      than: ruledOutAt(place, knowledge).map((each) => ("text" in each ? each.text : each.name)),
    };
  }
  if (head.tag === "Literal") return { kind: "literal", text: head.text };
  const args = fields.map((field) => describe(field, knowledge));
  return { kind: "named", name: head.name, args };
}
