/** Random values for random matches to examine. Any part of one may be undefined. */
import fc, { type Arbitrary } from "fast-check";
import { Prim } from "../../../../ir/shared/known-names.ts";
import { CONS, NIL, tupleName } from "../../../../ir/shared/names.ts";
import { World } from "./match-world.ts";
import type { PartialValue } from "./partial-values.ts";

/** The types that a column can have. */
export const SORTS = ["tree", "wrap", "pair", "byte", "fuzzy", "string"] as const;
export type Sort = (typeof SORTS)[number];

export const weighted = <T>(weight: number, arbitrary: Arbitrary<T>) => ({ weight, arbitrary });

export function values(sort: Sort, depth: number): Arbitrary<PartialValue> {
  return fc.oneof(weighted(9, definedValues(sort, depth)), weighted(1, fc.constant<PartialValue>("undefined")));
}

function definedValues(sort: Sort, depth: number): Arbitrary<PartialValue> {
  const built = (name: string, ...fields: Arbitrary<PartialValue | number>[]): Arbitrary<PartialValue> =>
    fc.tuple(...fields).map((fields) => ({ name, fields }));
  switch (sort) {
    case "tree":
    case "wrap": {
      const leaves = [built(World.Leaf), built(World.Tag, values("byte", 0))];
      if (depth === 0) return fc.oneof(...leaves);
      const child = values("tree", depth - 1);
      return fc.oneof(...leaves, weighted(2, built(World.Fork, child, child)));
    }
    case "pair":
      return built(tupleName(2), values("byte", 0), values("tree", depth));
    case "byte":
      return built(World.Word8Box, fc.nat(2));
    case "fuzzy":
      return built(World.Fuzzy, fc.nat(3));
    case "string": {
      if (depth === 0) return built(NIL);
      const character = fc.oneof(
        weighted(9, built(Prim.CharBox, fc.constantFrom(97, 98))),
        fc.constant<PartialValue>("undefined"),
      );
      return fc.oneof(built(NIL), weighted(2, built(CONS, character, values("string", depth - 1))));
    }
  }
}
