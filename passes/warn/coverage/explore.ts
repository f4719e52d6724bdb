/**
 * The heart of the checker: run the match on an unknown value, and follow both answers to each question.
 *
 * This is the decision tree of Sestoft, "ML pattern match compilation and partial evaluation" (1996), walked but
 * never built. Guards, GADTs and strictness are treated as in Graf, Peyton Jones and Scott, "Lower your guards"
 * (2020): everything is first lowered to simple tests, and a path counts only if some value can take it.
 *
 *  1. Use what is known: drop the tests that must succeed, and the rows that must fail.
 *  2. If no row is left, the values on this path are unmatched.
 *  3. If the first row has no tests left, it is reached.
 *  4. If the first row's tests concern no other row, as with most guards, try it alone. If it can fail, go on with
 *     the rest just once: how it failed tells them nothing.
 *  5. Otherwise split on the place that the first row looks at next. There is one path for each head that a row
 *     asks for there, and one for all other values.
 *
 * A row that no path reaches is redundant.
 */
import type { Budget } from "./budget.ts";
import type { Inhabitants } from "./inhabitants.ts";
import { allows, type Knowledge, noneOf } from "./knowledge.ts";
import type { Head, Place, Row, Test } from "./places.ts";

export interface Exploration {
  readonly knowledge: Knowledge;
  readonly inhabitants: Inhabitants;
  readonly budget: Budget;
  /** Whether just one row looks at this place. */
  readonly isPrivate: (place: Place) => boolean;
  /** Called at the end of each path that leads to a row, while `knowledge` describes that path. */
  readonly reach: (row: Row) => void;
}

/** Called likewise at the end of each path that leads to no row. */
type Miss = (afterPrivateTests: boolean) => void;

/** A row, and those of its tests that are still undecided. */
interface Candidate {
  readonly row: Row;
  readonly tests: readonly Test[];
}

export function explore(rows: readonly Row[], exploration: Exploration, miss: Miss): void {
  const candidates = rows.map((row) => ({ row, tests: row }));
  visit(candidates, exploration, miss);
}

function visit(given: readonly Candidate[], exploration: Exploration, miss: Miss): void {
  const candidates = stillPossible(given, exploration);
  for (const [i, first] of candidates.entries()) {
    const [next] = first.tests;
    if (!next) {
      exploration.reach(first.row);
      return;
    }
    if (!first.tests.every(({ place }) => exploration.isPrivate(place))) {
      split(next.place, candidates.slice(i), exploration, i === 0 ? miss : () => miss(true));
      return;
    }
    if (!canFail(first, exploration)) return;
  }
  miss(candidates.length > 0);
}

/** Step 1. Nothing after a row that is sure to match matters. */
function stillPossible(candidates: readonly Candidate[], { knowledge, budget }: Exploration): Candidate[] {
  const kept: Candidate[] = [];
  for (const { row, tests } of candidates) {
    budget.spend(1);
    const undecided: Test[] = [];
    const mayPass = (test: Test): boolean => {
      const fact = knowledge.about(test.place);
      if (test.head && !allows(fact, test.head)) return false;
      if (test.head ? fact?.is : fact) return test.inside.every(mayPass);
      undecided.push(test);
      return true;
    };
    if (!tests.every(mayPass)) continue;
    kept.push({ row, tests: undecided });
    if (undecided.length === 0) break;
  }
  return kept;
}

/** Step 4. */
function canFail(candidate: Candidate, exploration: Exploration): boolean {
  const moment = exploration.knowledge.now;
  let fails = false;
  visit([candidate], { ...exploration, isPrivate: () => false }, () => {
    fails ||= exploration.inhabitants.existSince(moment);
  });
  return fails;
}

/** Step 5. */
function split(place: Place, candidates: readonly Candidate[], exploration: Exploration, miss: Miss): void {
  const { knowledge, inhabitants } = exploration;
  const { branches, indifferent } = partition(place, candidates);
  for (const { head, members } of branches) {
    knowledge.supposing([[place, { is: head }]], () => visit(members, exploration, miss));
  }
  knowledge.supposing([[place, noneOf(branches.map(({ head }) => head))]], () => {
    if (inhabitants.existAt(place.subject)) visit(indifferent, exploration, miss);
  });
}

interface Branch {
  readonly head: Head;
  readonly members: Candidate[];
}

/** Deals the rows out by the head that they ask for, in one sweep. A row that asks for none goes everywhere. */
function partition(place: Place, candidates: readonly Candidate[]): { branches: Branch[]; indifferent: Candidate[] } {
  const branches = new Map<string, Branch>();
  const indifferent: Candidate[] = [];
  /** The branches that have no row yet which is sure to match. */
  const open = new Set<Branch>();
  for (const candidate of candidates) {
    const test = candidate.tests.find((each) => each.place === place && each.head);
    if (!test?.head) {
      indifferent.push(candidate);
      for (const branch of open) branch.members.push(candidate);
      continue;
    }
    const branch = branches.get(test.head.name) ?? { head: test.head, members: [...indifferent] };
    if (!branches.has(test.head.name)) open.add(branch);
    branches.set(test.head.name, branch);
    branch.members.push(candidate);
    if (candidate.tests.length === 1 && test.inside.length === 0) open.delete(branch);
  }
  return { branches: [...branches.values()], indifferent };
}
