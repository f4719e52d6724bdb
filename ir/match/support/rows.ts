/** A row part-way through a match: the tests that it has yet to pass, and the bindings that it has gathered. */

import type { Node } from "../../kit/node.ts";
import { inWrittenOrder } from "../../records/support/written-order.ts";
import { bind, variable } from "../../shared/core/build.ts";
import type { Tidy } from "../tidy.ts";

export type Pattern = Node<Tidy, "Pattern">;
/** A pattern that has something to ask. */
export type Demanding = Exclude<Pattern, { tag: "PWild" | "PLet" }>;

/** One cell of the matrix: does the variable `subject` match `pattern`? */
export interface Test<P extends Pattern = Pattern> {
  readonly subject: string;
  readonly pattern: P;
}

export interface Row {
  /** Its place in the source, from 1. */
  readonly number: number;
  /** They must come into scope, in this order, before any code of the row's own is run. */
  readonly bindings: readonly Node<Tidy, "Bind">[];
  /** The first test that asks anything. Without one, the row has matched. */
  readonly next: Test<Demanding> | undefined;
  readonly later: readonly Test[];
  readonly source: Node<Tidy, "Row">;
}

export function rowsOf({ subjects, rows }: Node<Tidy, "Matrix">): Row[] {
  return rows.map((source, i) => {
    const start = { number: i + 1, bindings: [], next: undefined, later: [], source };
    return advance(start, testsOf(subjects, [...source.patterns.entries()]));
  });
}

/**
 * The row once it has passed its next test, which may have uncovered more tests to do first.
 * This is the variable rule: a pattern that asks nothing is skipped, leaving only its names.
 */
export function advance(row: Row, uncovered: readonly Test[] = []): Row {
  const tests = [...uncovered, ...row.later];
  const bindings = [...row.bindings];
  for (const [i, { subject, pattern }] of tests.entries()) {
    for (const name of pattern.names ?? []) bindings.push(bind(name, variable(subject)));
    if (pattern.tag === "PLet") bindings.push(...pattern.bindings);
    else if (pattern.tag !== "PWild")
      return { ...row, bindings, next: { subject, pattern }, later: tests.slice(i + 1) };
  }
  return { ...row, bindings, next: undefined, later: [] };
}

/** The tests beneath a constructor, given a variable for each of its dictionaries and fields. */
export function fieldTests(pattern: Node<Tidy, "PCon">, fields: readonly string[]): Test[] {
  const dictionaries = pattern.dictionaries.map(named);
  return [
    ...testsOf(fields, [...dictionaries.entries()]),
    ...testsOf(fields.slice(dictionaries.length), inWrittenOrder(pattern)),
  ];
}

/** The tidy form of a variable pattern. */
export function named(name: string): Pattern {
  return { tag: "PWild", names: [name] };
}

function testsOf(subjects: readonly string[], patterns: readonly (readonly [number, Pattern])[]): Test[] {
  return patterns.map(([position, pattern]) => {
    const subject = subjects[position];
    if (subject === undefined) throw new Error(`there is no variable for pattern ${position + 1} to match`);
    return { subject, pattern };
  });
}
