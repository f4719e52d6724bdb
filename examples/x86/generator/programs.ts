/** Random programs that are well typed and that end. However fast-check shrinks a plan, it still makes such a program. */
import fc from "fast-check";
import { functionPlan } from "./plans.ts";
import { type Callee, writeFunction } from "./write.ts";

export const programs: fc.Arbitrary<string> = fc
  .tuple(fc.array(functionPlan, { maxLength: 3 }), functionPlan)
  .map(([others, main]) => {
    const callees: Callee[] = [];
    const functions = others.map((plan, i) => writeFunction(`f${i + 1}`, plan, callees));
    return [
      ...functions,
      writeFunction("main", { ...main, params: [], result: undefined, recurs: false }, callees),
    ].join("\n");
  });
