/** Inference has noted the type of each `fromIntegral`, `realToFrac`, `toInteger` and `toRational`. */

import { displayName } from "../../ir/shared/names.ts";
import { spelling } from "../../ir/shared/spelling.ts";
import { splitFunctionType } from "../../ir/shared/types.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import { definePass } from "../kit/pass.ts";

export const checkConversions = definePass({
  name: "check-conversions",
  from: Elaborated,
  to: Elaborated,
  summary: "Warns of a numeric conversion from a type to itself.",
  rule: "fromIntegral :: Int -> Int  ⇒  a warning",
  cases: {
    Conversion: (node, context) => {
      const { parameters, result } = splitFunctionType(node.type);
      if (parameters.length === 1 && parameters.every((from) => spelling(from) === spelling(result))) {
        context.warn(
          node,
          "identities",
          `This ${displayName(node.name)} converts a type to itself, so it can be left out.`,
        );
      }
      return node;
    },
  },
});
