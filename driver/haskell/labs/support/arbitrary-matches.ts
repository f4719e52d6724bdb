/** Random functions of a few clauses, and partial values to call them with. Domains are tiny, so that rows overlap. */
import fc, { type Arbitrary } from "fast-check";
import type { Node } from "../../../../ir/kit/node.ts";
import { call, con, SOME_TYPE, variable, WILDCARD } from "../../../../ir/shared/core/build.ts";
import { Prim } from "../../../../ir/shared/known-names.ts";
import { CONS, unboxedTupleName } from "../../../../ir/shared/names.ts";
import { typeCon } from "../../../../ir/shared/types.ts";
import { Elaborated } from "../../../../ir/types/elaborated.ts";
import { rewriteTopDown } from "../../../../passes/kit/rewrite.ts";
import { SORTS, type Sort, values, weighted } from "./arbitrary-values.ts";
import { LABELS, World } from "./match-world.ts";
import type { PartialValue } from "./partial-values.ts";

type Pattern = Node<Elaborated, "Pattern">;
type Guard = Node<Elaborated, "Guard">;
type Clause = Node<Elaborated, "Clause">;

export interface MatchProblem {
  readonly clauses: Node<Elaborated, "Clauses">;
  /** Several lists of arguments. */
  readonly calls: readonly (readonly PartialValue[])[];
}

/** `sorts` narrows the types of the columns, to dwell on one kind of pattern. */
export function arbitraryMatch(sorts: readonly Sort[] = SORTS): Arbitrary<MatchProblem> {
  return fc.array(fc.constantFrom(...sorts), { minLength: 1, maxLength: 3 }).chain((columns) => {
    const row = fc.record({
      patterns: fc.tuple(...columns.map((sort) => patterns(sort, 3))),
      guards: fc.array(fc.array(guards, { maxLength: 2 }), { minLength: 1, maxLength: 2 }),
    });
    const clauses = fc.array(row, { minLength: 1, maxLength: 6, size: "max" }).map((rows) => ({
      ...({ tag: "Clauses", site: { kind: "function", name: "subject" } } as const),
      types: columns.map(() => SOME_TYPE),
      clauses: rows.map(({ patterns, guards }, i) => finishClause(i + 1, patterns, guards)),
    }));
    const calls = fc.array(fc.tuple(...columns.map((sort) => values(sort, 3))), {
      minLength: 1,
      maxLength: 16,
      size: "max",
    });
    return fc.record({ clauses, calls });
  });
}

/** Patterns are drawn with these in place of variables. A use means the variable that was bound last. */
const BINDER = "?";
const USE = variable("?");

const pCon = (name: string, args: readonly Pattern[]): Pattern => ({
  tag: "PCon",
  name,
  required: [],
  dictionaries: [],
  args,
});

const drawn = new Map<string, Arbitrary<Pattern>>();
function patterns(sort: Sort, depth: number): Arbitrary<Pattern> {
  const irrefutable = fc.constantFrom<Pattern>(WILDCARD, { tag: "PVar", name: BINDER });
  if (depth === 0) return irrefutable;
  const known = drawn.get(`${sort}${depth}`);
  if (known) return known;
  const wrapped = fc
    .tuple(
      fc.constantFrom(
        { tag: "PBang" },
        { tag: "PLazy" },
        { tag: "PAs", name: BINDER },
        { tag: "PAnnotated", type: SOME_TYPE },
      ),
      patterns(sort, depth - 1),
    )
    .map(([wrapper, pattern]): Pattern => ({ ...wrapper, pattern }));
  const views = fc.constantFrom<Node<Elaborated, "Expr">>(
    variable("View.constant"),
    variable("View.fieldCount"),
    call(variable("View.sameFieldCount"), [USE]),
  );
  const viewed = fc
    .tuple(views, patterns("byte", depth - 1))
    .map(([view, pattern]): Pattern => ({ tag: "PView", view, pattern, type: SOME_TYPE }));
  const all = fc.oneof(
    weighted(3, irrefutable),
    weighted(8, refutable(sort, depth - 1)),
    weighted(3, wrapped),
    weighted(1, viewed),
  );
  drawn.set(`${sort}${depth}`, all);
  return all;
}

function refutable(sort: Sort, depth: number): Arbitrary<Pattern> {
  const [tree, byte] = [patterns("tree", depth), patterns("byte", depth)];
  switch (sort) {
    case "tree":
      return fc.oneof(
        fc.constant(pCon(World.Leaf, [])),
        byte.map((tag) => pCon(World.Tag, [tag])),
        fc
          .tuple(fc.constantFrom(World.Fork, World.Fork, World.Mirror), tree, tree)
          .map(([name, ...args]) => pCon(name, args)),
        fc.constantFrom(World.Fork, World.Mirror).chain((name) => records(name, tree)),
      );
    case "wrap":
      return tree.map((inner) => pCon(World.Wrap, [inner]));
    case "pair":
      return fc.tuple(byte, tree).map((items) => ({ tag: "PTuple", items, unboxed: false }));
    case "byte":
      return numbers("Word8", World.Word8, [0, 1, 2, 257, -255]);
    case "fuzzy":
      return numbers("Fuzzy", World.Fuzzy, [0, 1, 2, 3, -1]);
    case "string": {
      const character = fc.oneof(
        patterns("string", 0),
        fc.constantFrom<Pattern>(
          ...[97, 98].map((code): Pattern => ({ tag: "PLiteral", value: { tag: "Character", code } })),
        ),
      );
      return fc.oneof(
        weighted(
          3,
          fc
            .constantFrom("", "a", "ab", "aa", "ba")
            .map((value): Pattern => ({ tag: "PLiteral", value: { tag: "Text", value } })),
        ),
        weighted(
          1,
          fc.array(character, { maxLength: 2 }).map((items): Pattern => ({ tag: "PList", items })),
        ),
        weighted(
          1,
          fc.tuple(character, patterns("string", depth)).map((args) => pCon(CONS, args)),
        ),
      );
    }
  }
}

function records(name: string, field: Arbitrary<Pattern>): Arbitrary<Pattern> {
  const written = fc.shuffledSubarray([...(LABELS.get(name) ?? [])]);
  return written
    .chain((labels) =>
      fc.tuple(
        ...labels.map((label = "") => field.map((pattern) => ({ tag: "FieldPattern", label, pattern }) as const)),
      ),
    )
    .map((fields) => ({ tag: "PRecord", name, required: [], dictionaries: [], fields }));
}

function numbers(instance: string, typeName: string, literals: readonly number[]): Arbitrary<Pattern> {
  const method = (name: string) => variable(`${instance}.${name}`);
  const common = { type: typeCon(typeName), convert: method("fromInteger") };
  const literal = (n: number): Pattern => ({
    ...{ tag: "POverloaded", value: { tag: "Whole", value: String(Math.abs(n)) }, equals: method("equals") },
    ...common,
    ...(n < 0 && { negate: method("negate") }),
  });
  const nPlus = (k: string): Pattern => ({
    tag: "PNPlusK",
    name: BINDER,
    k,
    ...common,
    atLeast: method("atLeast"),
    minus: method("minus"),
  });
  return fc.constantFrom(...literals.map(literal), ...["0", "1", "2"].map(nPlus));
}

const guards: Arbitrary<Guard> = fc.oneof(
  fc.constantFrom<Guard>(
    ...[call(variable("Guard.hasFields"), [USE]), con(Prim.True), con(Prim.False)].map(
      (condition) => ({ tag: "Test", condition }) as const,
    ),
  ),
  fc.tuple(patterns("byte", 2), fc.boolean()).map(([pattern, isLet]): Guard => {
    const value = call(variable("View.fieldCount"), [USE]);
    if (!isLet) return { tag: "PatternGuard", pattern, scrutinee: value, type: SOME_TYPE };
    return {
      tag: "LetGuard",
      groups: [
        { tag: "Group", recursive: false, bindings: [{ tag: "BindPattern", pattern, type: SOME_TYPE, rhs: value }] },
      ],
    };
  }),
);

/** Names the variables, and gives each alternative a body that holds its own number and all the variables in scope. */
function finishClause(
  row: number,
  drawnPatterns: readonly Pattern[],
  drawnGuards: readonly (readonly Guard[])[],
): Clause {
  let count = 0;
  const fresh = (scope: string[]): string => {
    scope.push(`x~${row}${String(++count).padStart(2, "0")}`);
    return scope.at(-1) ?? "";
  };
  const name = <N extends Pattern | Guard>(node: N, inScope: string[]) =>
    rewriteTopDown(Elaborated, node, inScope, {
      PVar: (pattern, scope) => ({ ...pattern, name: fresh(scope) }),
      PNPlusK: (pattern, scope) => ({ ...pattern, name: fresh(scope) }),
      PAs: (pattern, scope, walk) => ({ ...pattern, name: fresh(scope), pattern: walk(pattern.pattern, scope) }),
      Var: (use, scope) =>
        use.name !== USE.name ? use : scope.length > 0 ? variable(scope.at(-1) ?? "") : con(World.Leaf),
      PatternGuard: (guard, scope, walk) => ({
        ...guard,
        scrutinee: walk(guard.scrutinee, scope),
        pattern: walk(guard.pattern, scope),
      }),
      BindPattern: (binding, scope, walk) => ({
        ...binding,
        rhs: walk(binding.rhs, scope),
        pattern: walk(binding.pattern, scope),
      }),
    });
  const matched: string[] = [];
  const named = drawnPatterns.map((pattern) => name(pattern, matched));
  const alternatives = drawnGuards.map((each, i) => {
    const scope = [...matched];
    const guards = each.map((guard) => name(guard, scope));
    const number = { tag: "Literal", value: { tag: "Unboxed", kind: "int", value: String(row * 10 + i + 1) } } as const;
    const body = call(con(unboxedTupleName(scope.length + 1)), [number, ...scope.map(variable)]);
    return { tag: "Alternative", guards, body } as const;
  });
  return { tag: "Clause", patterns: named, where: [], alternatives };
}
