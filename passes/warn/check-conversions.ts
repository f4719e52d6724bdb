/** Inference has noted the type of each `fromIntegral`, `realToFrac`, `toInteger` and `toRational`. */
import { Elaborated } from "../../ir/36-elaborated.ts";
import { displayName } from "../../ir/haskell/names.ts";
import { spelling } from "../../ir/haskell/spelling.ts";
import { splitFunctionType } from "../../ir/haskell/types.ts";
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
