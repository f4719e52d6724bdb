/** Explores one lowered match, and gathers what its paths show into a verdict. */
import { Arrivals } from "./arrivals.ts";
import { Budget, OutOfBudget } from "./budget.ts";
import type { Catalogue } from "./catalogue.ts";
import { explore } from "./explore.ts";
import { Inhabitants } from "./inhabitants.ts";
import { EVALUATED, type Facts, type Knowledge } from "./knowledge.ts";
import type { Place, Row, Test } from "./places.ts";
import { findWitnesses, type Witness } from "./witnesses.ts";

/** A match may take this many steps, and some more for each of its tests, so that size alone never stops it. */
const BASE_STEPS = 100_000;
const STEPS_FOR_EACH_TEST = 20;

export interface Question {
  readonly columns: readonly Place[];
  readonly rows: readonly Row[];
  /** Places that can be reached through a column, though they did not originate there. */
  readonly embedded: readonly Place[];
  /** How many unmatched values to look for. */
  readonly wanted: number;
  readonly steps: number | undefined;
}

export interface Unmatched {
  readonly witnesses: readonly Witness[];
  /** It is unmatched only if some guard, view or n+k pattern fails. */
  readonly conditional: boolean;
}

export interface Verdict {
  readonly unmatched: readonly Unmatched[];
  /** The rows that can be reached, each with what is known there. Undefined if the budget ran out. */
  readonly reached: ReadonlyMap<Row, Facts> | undefined;
}

export function analyse(question: Question, knowledge: Knowledge, catalogue: Catalogue): Verdict {
  const { columns, rows, wanted } = question;
  const visible = new Set([...columns, ...question.embedded].map(({ origin }) => origin));
  const { testCount, readers } = census(rows);
  const isPrivate = ({ origin }: Place): boolean => !visible.has(origin) && readers.get(origin)?.size === 1;
  const budget = new Budget(question.steps ?? BASE_STEPS + STEPS_FOR_EACH_TEST * testCount);
  const inhabitants = new Inhabitants(knowledge, catalogue, budget);
  const start = knowledge.now;

  const arrivals = new Map<Row, Arrivals>();
  function reach(row: Row): void {
    if (arrivals.has(row)) arrivals.get(row)?.add(knowledge);
    else if (inhabitants.existSince(start)) arrivals.set(row, new Arrivals(knowledge.learntSince(start), knowledge));
  }

  const unmatched = new Map<string, Unmatched>();
  function miss(afterPrivateTests: boolean): void {
    if (unmatched.size >= wanted || !inhabitants.existSince(start)) return;
    const isHidden = (place: Place): boolean => !visible.has(place.origin);
    const conditional = afterPrivateTests || knowledge.learntSince(start).some(isHidden);
    const found = (witnesses: Witness[]): boolean => {
      const key = JSON.stringify(witnesses);
      if (!unmatched.has(key)) unmatched.set(key, { witnesses, conditional });
      return unmatched.size >= wanted;
    };
    findWitnesses(columns, { knowledge, inhabitants, spellOut: rows.length === 0, found }, start);
  }

  // An empty case evaluates its scrutinee, though it has no pattern to do so.
  const forced: Facts = rows.length === 0 ? columns.map((column) => [column, EVALUATED]) : [];
  try {
    const exploration = { knowledge, inhabitants, budget, isPrivate, reach };
    knowledge.supposing(forced, () => explore(rows, exploration, miss));
  } catch (thrown) {
    if (thrown instanceof OutOfBudget) return { unmatched: [...unmatched.values()], reached: undefined };
    throw thrown;
  }
  const reached = new Map(Array.from(arrivals, ([row, paths]) => [row, paths.commonFacts(catalogue.declarations)]));
  return { unmatched: [...unmatched.values()], reached };
}

/** Counts the tests, and finds the rows that look at each origin. */
function census(rows: readonly Row[]): { testCount: number; readers: Map<Place, Set<Row>> } {
  const readers = new Map<Place, Set<Row>>();
  let testCount = 0;
  for (const row of rows) {
    const count = ({ place, inside }: Test): void => {
      testCount++;
      readers.set(place.origin, (readers.get(place.origin) ?? new Set<Row>()).add(row));
      inside.forEach(count);
    };
    row.forEach(count);
  }
  return { testCount, readers };
}
