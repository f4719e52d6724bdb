/** What a lab's random tests are made of. An instructor's own property is a file that exports one by default. */
import type { Arbitrary } from "fast-check";
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Pass } from "../../../passes/kit/pass.ts";
import type { Pipeline } from "../../kit/pipeline.ts";

export interface LabProperty<Input = unknown> {
  readonly inputs: Arbitrary<Input>;
  /** A failure shows just the definition of this name. */
  readonly focus?: string | undefined;
  /** Says what is wrong, or gives nothing. Throwing fails the test too. */
  judge(input: Input, bench: LabBench): string | undefined;
}

/** By the name that a manifest gives. Each is made from the test's `options`, and throws if they are wrong. */
export type LabProperties = Readonly<Record<string, (options: unknown) => LabProperty>>;

/** The compiler, with the student's pass in it. A method that compiles throws if the program draws an error. */
export interface LabBench {
  readonly pass: Pass;
  readonly reference: Pass;
  readonly pipeline: Pipeline;
  /** What the steps, by default those up to the lab's pass, make of a source text. */
  compile(source: string, flags?: readonly string[], steps?: Pipeline): AnyNode;
  /** What the student's pass and the built-in one make of the same source text. */
  compare(source: string, flags?: readonly string[]): { readonly yours: AnyNode; readonly expected: AnyNode };
  /** What a program prints. */
  run(source: string, flags?: readonly string[]): string;
  /** With each of the two passes: the codes and lines of what is reported, then what the program prints. */
  behaviours(
    source: string,
    flags?: readonly string[],
    file?: string,
  ): { readonly yours: string; readonly expected: string };
}
