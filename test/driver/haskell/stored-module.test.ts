import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeModule, openModule } from "../../../driver/haskell/modules/stored-module.ts";
import { writeAtomically } from "../../../driver/tools/node/files/write.ts";
import { folderWith } from "../../support/lamina.ts";

test("a stored module has the same keys, in order, and the same entries without their spans", () => {
  const file = join(folderWith({}), "M.module");
  const key = fc.string({ unit: fc.constantFrom("a", "b", '"', "\t", "\n", "é", "😀", "\uffff"), maxLength: 4 });
  const tables = [{ name: "first" }, { name: "second" }, { name: "bulky", isBulky: true }];
  fc.assert(
    fc.property(fc.uniqueArray(key, { maxLength: 60, size: "max" }), fc.array(key), (keys, others) => {
      const entryOf = (name) => (keys.includes(name) ? { name, padding: name.repeat(3000) } : undefined);
      const module = {
        name: "M",
        imports: ["A"],
        uses: ["A"],
        keys: () => keys,
        entry: (_, name) => ({ ...entryOf(name), span: {} }),
      };
      writeAtomically(file, encodeModule(module, tables, "print"));
      const stored = openModule(file);
      expect(stored).toMatchObject({ name: "M", imports: ["A"], fingerprint: "print" });
      expect(stored.keys("first")).toEqual(keys);
      expect(stored.keys("bulky").sort()).toEqual(keys.toSorted());
      for (const table of ["second", "bulky"])
        for (const name of [...others, ...keys]) expect(stored.entry(table, name)).toEqual(entryOf(name));
    }),
    { seed: 6, numRuns: 30 },
  );
});
