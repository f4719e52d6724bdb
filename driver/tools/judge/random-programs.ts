/** Programs from a generator, each with its ways to shrink. fast-check's own runner would keep those to itself. */
import fc from "fast-check";
import type { SourceFile } from "../compiler.ts";
import type { Shrinkable } from "./shrink.ts";

/** The same seed and number give the same program. */
export function randomProgram(
  programs: fc.Arbitrary<SourceFile>,
  seed: number,
  number: number,
): Shrinkable<SourceFile> {
  const shrinkable = ({ value, context }: fc.Value<SourceFile>): Shrinkable<SourceFile> => ({
    value,
    smaller: () => programs.shrink(value, context).map(shrinkable),
  });
  class WithShrinks extends fc.Arbitrary<Shrinkable<SourceFile>> {
    generate(random: fc.Random): fc.Value<Shrinkable<SourceFile>> {
      // As in fast-check, small and extreme values are favoured less as time goes on.
      const bias = 2 + Math.floor(Math.log10(number + 1));
      return new fc.Value(shrinkable(programs.generate(random, bias)), undefined);
    }
    canShrinkWithoutContext(_: unknown): _ is Shrinkable<SourceFile> {
      return false;
    }
    shrink(): fc.Stream<fc.Value<Shrinkable<SourceFile>>> {
      return fc.Stream.nil();
    }
  }
  const [program] = fc.sample(new WithShrinks(), { seed: (Math.imul(seed, 0x9e3779b1) + number) | 0, numRuns: 1 });
  if (!program) throw new Error("fast-check gave no sample.");
  return program;
}
