/**
 * The oracle for the records and match passes: the semantics of Matrices, which tries one clause after another and one
 * pattern after another, with rules for the forms that come before it.
 */
import type { Node } from "../../../../ir/kit/node.ts";
import { deconstruct } from "../../../../ir/match/semantics/constructors.ts";
import { firstRow, matricesSemantics, orElse } from "../../../../ir/match/semantics/matrices.ts";
import { matchAll } from "../../../../ir/match/semantics/patterns.ts";
import type { Scope } from "../../../../ir/shared/semantics/scope.ts";
import { extend, type Semantics } from "../../../../ir/shared/semantics/semantics.ts";
import { functionOf } from "../../../../ir/shared/semantics/values.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import type { Lazy } from "../../../../lib/runtime/kit/heap.ts";
import { LABELS, MIRROR } from "./match-world.ts";
import { noMatch } from "./partial-values.ts";

export const naiveMatcher: Semantics = extend<Elaborated>(matricesSemantics, {
  expressions: {
    Clauses: ({ types, clauses }, scope) =>
      functionOf(types.length, (args) => firstRow(clauses, args, orElse(scope, noMatch))),
  },
  patterns: {
    PCon: ({ name, args }, value, scope) => matchFields(name, [...args.entries()], value, scope),
    PRecord: ({ name, fields }, value, scope) => {
      const positionOf = (label: string): number => LABELS.get(name)?.indexOf(label) ?? -1;
      return matchFields(
        name,
        fields.map(({ label, pattern }) => [positionOf(label), pattern]),
        value,
        scope,
      );
    },
  },
  definitions: { PatternSynonym: () => [] },
});

/** A synonym's own pattern is matched first, and only then are its arguments. */
function matchFields(
  name: string,
  written: readonly [position: number, pattern: Node<Elaborated, "Pattern">][],
  value: Lazy,
  scope: Scope,
): Scope | undefined {
  const inner = name === MIRROR.name ? scope.match(MIRROR.pattern, value) : undefined;
  const fields =
    name === MIRROR.name
      ? inner && MIRROR.parameters.map((each) => inner.lookUp(each))
      : deconstruct(name, value, scope.world);
  return fields && matchAll(written, fields, scope);
}
