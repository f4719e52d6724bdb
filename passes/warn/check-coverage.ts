/**
 * Warns of values that a match does not handle, and of clauses that can never be chosen. The program is unchanged.
 *
 * Each match is lowered to rows of simple tests (coverage/lower.ts), which are then run on an unknown value.
 * The algorithm is in coverage/explore.ts: read that first.
 */

import type { Node, Program } from "../../ir/kit/node.ts";
import { required } from "../../ir/kit/required.ts";
import { forEachChild } from "../../ir/kit/traverse.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";
import { Flags } from "../shared/services.ts";
import { Checker } from "./coverage/checker.ts";
import { factsOf } from "./coverage/knowledge.ts";
import { refinementsOf, UNKNOWN_TYPE } from "./coverage/places.ts";
import {
  OVERLAPPING,
  PATTERN_BINDING,
  RECORD_UPDATE,
  reportUnreachable,
  type Subject,
  subjectOf,
} from "./coverage/report.ts";

type Here = Context<Program<Elaborated>>;
type Walk = (node: Node<Elaborated>) => void;

const FLAGS = [OVERLAPPING, "incomplete-patterns", PATTERN_BINDING.flag, RECORD_UPDATE.flag];

const PATTERN_TAG = /^P[A-Z]/;

export const checkCoverage = defineWholePass({
  name: "check-coverage",
  from: Elaborated,
  to: Elaborated,
  summary: "Warns of matches that can fail, and of clauses that can never be chosen.",
  rule: "f [] = 0; f [x] = x; f [] = 1  ⇒  nothing matches (_:_:_), and the third clause is never chosen",
  run: (module, context) => {
    if (!FLAGS.some((flag) => context.use(Flags).warnings.has(flag))) return module;
    for (const decl of module.decls) context.within(decl, () => checkDefinition(decl, context));
    return module;
  },
});

function checkDefinition(decl: Node<Elaborated, "Decl">, context: Here): void {
  const checker = new Checker(context);
  const walk: Walk = (node) => {
    if (node.tag === "PatternSynonym") return;
    if (node.tag === "BindPattern") checkLazyParts(node.pattern, node, checker);
    if (node.tag === "Clauses" || node.tag === "Match")
      for (const pattern of node.clauses.flatMap(patternsOf)) checkLazyParts(pattern, node, checker);
    const subject = (node.tag === "Clauses" || node.tag === "Match") && subjectOf(node.site);
    if (subject) return checkClauses(node, subject, checker, walk, context);
    if (node.tag === "BindPattern") {
      const lowering = checker.newLowering();
      const column = checker.scope.placeOf(node.rhs, node.type);
      checker.check(node, PATTERN_BINDING, lowering, [column], [lowering.pattern(node.pattern, column)]);
    } else if (node.tag === "Update") {
      const lowering = checker.newLowering();
      const column = lowering.scrutinee(node.record, UNKNOWN_TYPE);
      const rows = node.constructors.map((name) => lowering.named(name, column));
      checker.check(node, RECORD_UPDATE, lowering, [column], rows);
    }
    forEachChild(Elaborated, node, walk);
  };
  walk(decl);
}

function patternsOf({ patterns, alternatives }: Node<Elaborated, "Clause">): Node<Elaborated, "Pattern">[] {
  const guards = alternatives.flatMap((alternative) => alternative.guards);
  return [...patterns, ...guards.flatMap((guard) => (guard.tag === "PatternGuard" ? guard.pattern : []))];
}

/** `~p` always matches, but then binds like `let p = ...`, which can fail. As in GHC, the whole match is blamed. */
function checkLazyParts(node: Node<Elaborated>, match: Node<Elaborated>, checker: Checker): void {
  if (node.tag === "PLazy") {
    const lowering = checker.newLowering();
    const column = checker.scope.newPlace(UNKNOWN_TYPE);
    checker.check(match, PATTERN_BINDING, lowering, [column], [lowering.pattern(node.pattern, column)]);
  }
  forEachChild(Elaborated, node, (child) => {
    if (PATTERN_TAG.test(child.tag)) checkLazyParts(child, match, checker);
  });
}

function checkClauses(
  node: Node<Elaborated, "Clauses" | "Match">,
  subject: Subject,
  checker: Checker,
  walk: Walk,
  context: Here,
): void {
  const lowering = checker.newLowering();
  const columns =
    node.tag === "Match"
      ? [lowering.scrutinee(node.scrutinee, node.type)]
      : node.types.map((type) => checker.scope.newPlace(type));

  const clauses = node.clauses.map((clause) => {
    const tests = columns.flatMap((column, i) =>
      lowering.pattern(required(clause.patterns[i], "a pattern in each column"), column),
    );
    const alternatives = clause.alternatives.map((alternative) => ({
      ...alternative,
      row: [...tests, ...alternative.guards.flatMap((guard) => lowering.guard(guard))],
    }));
    return { clause, tests, alternatives };
  });
  const rows = clauses.flatMap(({ alternatives }) => alternatives.map(({ row }) => row));

  // The guards of a pattern binding are blamed at the first of them, since its pattern has a warning of its own.
  const firstGuard = node.site.kind === "pattern-binding" ? node.clauses[0]?.alternatives[0]?.guards[0] : undefined;
  const reached = checker.check(firstGuard ?? node, subject, lowering, columns, rows);
  if (node.tag === "Match") walk(node.scrutinee);
  for (const { clause, tests, alternatives } of clauses) {
    // As in GHC, a `where` and the guards learn from the patterns only where a GADT has refined some type.
    const matched = factsOf(tests);
    const refinesTypes = matched.some(([, { is }]) => is?.tag === "Constructor" && refinementsOf(is).length > 0);
    const guards = alternatives.flatMap((alternative) => alternative.guards);
    checker.inside(refinesTypes ? matched : [], [...clause.patterns, ...clause.where, ...guards], walk);

    for (const { guards, body, row } of alternatives) {
      if (reached && !reached.has(row)) reportUnreachable(guards[0] ?? clause, subject, context);
      checker.inside([...lowering.premises, ...(reached?.get(row) ?? [])], [body], walk);
    }
  }
}
