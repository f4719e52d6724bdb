/** Random well-typed matches, as functions in Elaborated. Clause `n` is on line `n`, counting from 1. */
import fc from "fast-check";
import type { Node, Program } from "../../../../ir/kit/node.ts";
import { Base, Prim } from "../../../../ir/shared/known-names.ts";
import type { Type } from "../../../../ir/shared/type-syntax.ts";
import type { Elaborated } from "../../../../ir/types/elaborated.ts";
import { columnTypes, constructorsAt, dataTypes, INT } from "./coverage-types.ts";

export type Pattern = Node<Elaborated, "Pattern">;
export type Guard = Node<Elaborated, "Guard">;
export type Match = Node<Elaborated, "Clauses">;

export const DEEPEST_PATTERN = 3;
export const LITERALS = [0, 1, 2];

const WILDCARD: Pattern = { tag: "PWild" };
const UNUSED = { tag: "Var", name: "M.unused" } as const;

function literal(value: number): Pattern {
  return {
    tag: "POverloaded",
    value: { tag: "Whole", value: String(value) },
    type: INT,
    convert: UNUSED,
    equals: UNUSED,
  };
}

function patternOf(type: Type, depth: number): fc.Arbitrary<Pattern> {
  const refutable: fc.Arbitrary<Pattern>[] =
    type === INT
      ? [fc.constantFrom(...LITERALS.map(literal))]
      : constructorsAt(type)
          .filter(({ fieldTypes }) => depth > 1 || fieldTypes.length === 0)
          .map(({ declared, fieldTypes }) =>
            fc
              .tuple(...fieldTypes.map((field) => patternOf(field, depth - 1)))
              .map((args) => ({ tag: "PCon", name: declared.name, required: [], dictionaries: [], args })),
          );
  const plain = fc.oneof(fc.constant(WILDCARD), ...refutable);
  const dressed = fc
    .tuple(fc.constantFrom("PBang", "PLazy"), plain)
    .map(([tag, pattern]): Pattern => ({ tag, pattern }));
  return fc.oneof({ arbitrary: plain, weight: 8 }, { arbitrary: dressed, weight: 1 });
}

export function argumentName(line: number, column: number): string {
  return `x${column}~${line}`;
}

/** A condition named `M.maybe…` can come out either way. */
function guardsOf(types: readonly Type[]): fc.Arbitrary<(line: number) => Guard[]> {
  const test = (condition: Node<Elaborated, "Expr">): Guard[] => [{ tag: "Test", condition }];
  const conditions = fc.constantFrom<(line: number) => Guard[]>(
    (line) => test({ tag: "Var", name: `M.maybe${line}` }),
    () => test({ tag: "Var", name: Base.otherwise }),
    () => test({ tag: "Con", name: Prim.False }),
  );
  const patternGuards = types.map((type, column) =>
    patternOf(type, DEEPEST_PATTERN).map((pattern) => (line: number): Guard[] => [
      { tag: "PatternGuard", pattern, type, scrutinee: { tag: "Var", name: argumentName(line, column) } },
    ]),
  );
  return fc.oneof({ arbitrary: fc.constant(() => []), weight: 7 }, conditions, fc.oneof(...patternGuards));
}

export function matchOn(types: readonly Type[]): fc.Arbitrary<Match> {
  const row = fc.tuple(fc.tuple(...types.map((type) => patternOf(type, DEEPEST_PATTERN))), guardsOf(types));
  return fc.array(row, { minLength: 1, maxLength: 8 }).map((rows) => ({
    tag: "Clauses",
    site: { kind: "function", name: "f" },
    types,
    clauses: rows.map(([patterns, guardsAt], i) => {
      const line = i + 1;
      const span = { line, column: 1, endLine: line, endColumn: 2 };
      return {
        tag: "Clause",
        span,
        patterns: patterns.map((pattern, column) => ({ tag: "PAs", name: argumentName(line, column), pattern })),
        where: [],
        alternatives: [
          { tag: "Alternative", span, guards: guardsAt(line).map((guard) => ({ ...guard, span })), body: UNUSED },
        ],
      };
    }),
  }));
}

export const matches: fc.Arbitrary<Match> = fc
  .array(fc.constantFrom(...columnTypes), { minLength: 1, maxLength: 3 })
  .chain(matchOn);

export function moduleAround(rhs: Match): Program<Elaborated> {
  const group = { tag: "Group", recursive: false, bindings: [{ tag: "Bind", name: "M.f", rhs }] } as const;
  const header = { name: "M", file: "M.hs", extensions: [], options: [], imports: [] };
  return { tag: "Module", ...header, decls: [...dataTypes, { tag: "Values", group }] };
}
