import { expect, test } from "vitest";
import { lamina } from "../support/lamina.ts";
import { casesIn } from "../support/programs.ts";

/** Those that the results were recorded with. */
const WARNINGS = [
  "incomplete-patterns",
  "incomplete-uni-patterns",
  "incomplete-record-updates",
  "overlapping-patterns",
  "overflowed-literals",
  "empty-enumerations",
  "identities",
  "missing-fields",
  "missing-methods",
];

for (const { name, folder, file, recorded } of casesIn("check")) {
  test(name, async () => {
    const words = ["check", "--json", "--verify", ...WARNINGS.map((warning) => `-W${warning}`), file];
    const { status, stdout } = await lamina(words, folder);
    const diagnostics = JSON.parse(stdout);
    const expected = (recorded(".diag") ?? "no recorded result").trim();
    const [, first, last] = /^error (\d+)-(\d+)$/.exec(expected) ?? [];
    expect(status, stdout).toBe(first ? 1 : 0);
    if (first) {
      const error = diagnostics.find(({ severity }) => severity === "error");
      expect(error.code).not.toBe("unsupported");
      expect(error.line, stdout).toBeGreaterThanOrEqual(Number(first));
      expect(error.line, stdout).toBeLessThanOrEqual(Number(last));
    } else {
      const warnings = diagnostics.filter(({ code }) => WARNINGS.includes(code));
      const lines = warnings.map(({ code, line }) => `warning ${code} ${line}`);
      expect(new Set(lines)).toEqual(new Set(expected.split("\n").filter(Boolean)));
    }
  });
}
