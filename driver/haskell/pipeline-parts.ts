/** Picking parts out of the Haskell compiler's pipeline, or out of one made from it. */
import type { Pipeline } from "../kit/pipeline.ts";

/** The stages after these find no faults in a program. */
export function checkingSteps(steps: Pipeline): Pipeline {
  return steps.while((step) => step.stage !== "optimise" && step.stage !== "emit");
}

export function optionalPassNames({ passes }: Pipeline): string[] {
  return passes.filter((step) => step.pass.optional).map((step) => step.name);
}
