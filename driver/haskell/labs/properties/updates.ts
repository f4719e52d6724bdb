/** Random record types, and an update of each: which constructors it rebuilds, and which variables it fixes. */
import fc from "fast-check";
import type { AnyNode } from "../../../../ir/kit/node.ts";
import { forEachNode } from "../../../../ir/kit/traverse.ts";
import { displayName } from "../../../../ir/shared/names.ts";
import { WithFixedVariables } from "../../../../ir/types/with-fixed-variables.ts";
import { programOf } from "../../../kit/untyped.ts";
import type { LabProperty } from "../../../tools/labs/property.ts";
import { type Decisions, firstDifference } from "./decisions.ts";

export const UPDATE_FEATURES = ["constructors", "synonyms", "constraints"] as const;
type Feature = (typeof UPDATE_FEATURES)[number];

const LABELS = ["w", "x", "y", "z"];
const TYPES = ["Int", "a", "b", "c", "[a]", "(b, c)", "a -> b"];
const SYNONYM_TYPES = ["First a b", "[First Int c]", "First (First c a) b"];
const CONSTRAINTS = ["Show a", "Eq b", "c ~ Int"];

function sources(features: readonly Feature[]): fc.Arbitrary<string> {
  const type = fc.constantFrom(...TYPES, ...(features.includes("synonyms") ? SYNONYM_TYPES : []));
  const sketch = fc.record({
    labels: fc.subarray(LABELS, { minLength: 1 }),
    context: fc.subarray(CONSTRAINTS, { maxLength: features.includes("constraints") ? 1 : 0 }),
    isRefined: features.includes("constraints") ? fc.boolean() : fc.constant(false),
  });
  const parts = fc.record({
    sketches: fc.array(sketch, { minLength: 1, maxLength: features.includes("constructors") ? 3 : 1 }),
    types: fc.tuple(...LABELS.map(() => type)),
    updated: fc.subarray(LABELS, { minLength: 1, maxLength: 2 }),
    owner: fc.nat(2),
  });
  return fc.noBias(parts).map(({ sketches, types, updated, owner }) => {
    // Constructors that share a field must share a result type, so the first decides for all.
    const result = sketches[0]?.isRefined ? "T a b c Int" : "T a b c d";
    const constructors = sketches.map(({ labels, context }, i) => {
      const all = LABELS.filter(
        (label) => labels.includes(label) || (i === owner % sketches.length && updated.includes(label)),
      );
      const fields = all.map((label) => `${label} :: ${types[LABELS.indexOf(label)]}`).join(", ");
      return `  K${i + 1} :: ${context.map((each) => `(${each}) => `).join("")}{ ${fields} } -> ${result}`;
    });
    return [
      "{-# LANGUAGE GADTs #-}",
      "module M where",
      ...(constructors.join().includes("First") ? ["type First p q = p"] : []),
      "data T a b c d where",
      ...constructors,
      `update r = r { ${updated.map((label) => `${label} = undefined`).join(", ")} }`,
    ].join("\n");
  });
}

function decisionsIn(module: AnyNode): Decisions {
  const decisions = new Map<string, string>();
  const setOf = (names: readonly string[]): string => `{${[...new Set(names.map(displayName))].sort().join(", ")}}`;
  forEachNode(WithFixedVariables, programOf(WithFixedVariables, module), (node) => {
    if (node.tag !== "DataTarget") return;
    decisions.set("The constructors that the update rebuilds", setOf(node.constructors));
    decisions.set("The fixed variables", setOf(node.fixed.map(({ variable }) => variable)));
  });
  return decisions;
}

export function updates({ features }: { features: readonly Feature[] }): LabProperty<string> {
  return {
    inputs: sources(features),
    focus: "update",
    judge(source, bench) {
      const { expected, yours } = bench.compare(source);
      return firstDifference(decisionsIn(expected), decisionsIn(yours));
    },
  };
}
