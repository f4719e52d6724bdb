import fc from "fast-check";
import { goldenSubject, testGoldens } from "lamina-nanopass/testing";
import { expect, test } from "vitest";
import { runMachine } from "../../examples/calculator/interpreters.ts";
import { calculator } from "../../examples/calculator/pipeline.ts";

const read = (text) => ({ tag: "Text", text });

testGoldens(new URL("../../examples/calculator/goldens", import.meta.url), {
  subject: goldenSubject(calculator, { read }),
  cover: calculator.passes.map(({ name }) => name),
});

test("compiled code computes what the same expression does in JavaScript", () => {
  const { expr } = fc.letrec((tie) => ({
    expr: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("0", "1", "7", "x", "y").map((word) => [word, word]),
      ...[
        ["(+ $a $b)", "($a + $b)"],
        ["(- $a $b)", "($a - $b)"],
        ["(< $a $b)", "Number($a < $b)"],
        ["(and $a $b)", "($a && $b)"],
        ["(not $a)", "Number(!$a)"],
        ["(if $a $b 3)", "($a ? $b : 3)"],
        ["(let x $a $b)", "((x) => $b)($a)"],
      ].map((forms) =>
        fc
          .tuple(tie("expr"), tie("expr"))
          .map(([a, b]) => forms.map((form, i) => form.replace("$a", a[i]).replace("$b", b[i]))),
      ),
    ),
  }));
  fc.assert(
    fc.property(expr, ([text, script]) => {
      const { program } = calculator.run(read(`(let x 2 (let y 5 ${text}))`), { verify: true, compare: true });
      expect(runMachine(program)).toBe(new Function("x", "y", `return ${script}`)(2, 5));
    }),
    { seed: 3 },
  );
});
