import fc from "fast-check";
import { expect, test } from "vitest";
import { canUnify, isEqual } from "../../../passes/types/terms/compare.ts";
import { constant, rigid, unknown } from "../../../passes/types/terms/term.ts";
import { plainClash, Unifier } from "../../../passes/types/terms/unify.ts";

const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof({ maxDepth: 3 }, fc.nat(3), fc.constantFrom("Int", "Bool"), fc.tuple(tie("shape"), tie("shape"))),
}));

function termOf(tree, unknowns) {
  if (typeof tree === "number") return unknowns[tree];
  return typeof tree === "string" ? constant(tree) : constant("(,)", ...tree.map((part) => termOf(part, unknowns)));
}

test("unification succeeds just when a unifier exists, and then makes the types equal", () => {
  const outcomes = new Set();
  const property = fc.property(shape, shape, (one, other) => {
    const unknowns = [0, 1, 2, 3].map((level) => unknown(level));
    const [left, right] = [termOf(one, unknowns), termOf(other, unknowns)];
    const possible = canUnify([left], [right]);
    if (possible) expect(plainClash(left, right)).toBeUndefined();
    const clash = new Unifier().unify(left, right);
    outcomes.add(clash?.why);
    expect(clash === undefined).toBe(possible);
    expect(isEqual(left, right)).toBe(possible);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(outcomes).toEqual(new Set([undefined, "different", "infinite"]));
});

test("a rigid variable cannot escape by way of a deeper unknown", () => {
  const [outer, inner] = [unknown(1), unknown(2)];
  const unifier = new Unifier();
  expect(unifier.unify(outer, constant("[]", inner))).toBeUndefined();
  expect(unifier.unify(inner, rigid("s", 2))?.why).toBe("escape");
});
