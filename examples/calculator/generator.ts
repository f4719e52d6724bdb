/** Random programs, for the tests of a lab. Every one is valid, since `x` and `y` are always bound. */
import fc from "fast-check";

const { expr } = fc.letrec<{ expr: string }>((tie) => {
  const form = (heads: readonly string[], operands: number): fc.Arbitrary<string> =>
    fc
      .tuple(fc.constantFrom(...heads), ...Array.from({ length: operands }, () => tie("expr")))
      .map((words) => `(${words.join(" ")})`);
  return {
    expr: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      fc.constantFrom("0", "1", "7", "-2", "x", "y"),
      form(["not"], 1),
      form(["and"], 2),
      form(["+", "-", "*", "<", "let x", "let y"], 2),
      form(["if"], 3),
    ),
  };
});

export const programs: fc.Arbitrary<string> = expr.map((body) => `(let x 2 (let y 0 ${body}))`);
