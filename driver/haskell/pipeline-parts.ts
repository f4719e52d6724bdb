/** Picking parts out of the Haskell compiler's pipeline, or out of one made from it. */
import type { Pipeline } from "../kit/pipeline.ts";

export function optionalPassNames({ passes }: Pipeline): string[] {
  return passes.filter((step) => step.pass.optional).map((step) => step.name);
}
