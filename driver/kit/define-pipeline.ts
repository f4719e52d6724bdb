/** Declaring a pipeline: a flat list of passes, each taking the language that the one before it gives. */

import { KitError } from "../../ir/kit/kit-error.ts";
import type { Program, Syntax } from "../../ir/kit/node.ts";
import type { Pass } from "../../passes/kit/pass.ts";
import { isPass } from "../../passes/kit/run-pass.ts";
import { Pipeline } from "./pipeline.ts";

type FromOf<P> = P extends Pass<infer From, Syntax> ? From : Syntax;
type ToOf<P> = P extends Pass<Syntax, infer To> ? To : Syntax;
type Last<Passes> = Passes extends readonly [...unknown[], infer P] ? P : unknown;

type Gap<Position extends string, Given extends string, Taken extends string> = Given extends Taken
  ? never
  : `The pass at index ${Position} takes ${Taken}, but the pass before it gives ${Given}`;

/** A sentence for each pair of neighbours that disagree. It maps over the list: recursion would limit its length. */
type Gaps<Passes extends readonly Pass[], Before = [unknown, ...Passes]> = {
  [I in keyof Passes & keyof Before & `${number}`]: I extends "0"
    ? never
    : Gap<I, ToOf<Before[I]>["name"], FromOf<Passes[I]>["name"]>;
}[keyof Passes & keyof Before & `${number}`];

/** A gap is reported against `this`. Against `passes`, the error would first spell out the whole list. */
export function definePipeline<const Passes extends readonly Pass[]>(
  this: NoInfer<[Gaps<Passes>] extends [never] ? unknown : Gaps<Passes>>,
  passes: Passes,
): Pipeline<Program<FromOf<Passes[0]>>, Program<ToOf<Last<Passes>>>> {
  return Pipeline.of(passes as readonly Pass[]) as never;
}

/** Labels passes with a stage, to be spread into a pipeline's list. */
export function stage<const Passes extends readonly Pass[]>(name: string, passes: Passes): Passes {
  if (typeof name !== "string" || !Array.isArray(passes))
    throw new KitError("stage takes a name, then a list of passes.");
  return passes.map((pass) => (isPass(pass) ? { ...pass, stage: name } : pass)) as never;
}
