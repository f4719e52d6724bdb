import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lamina } from "../../support/lamina.ts";

const SOURCE = `module Boxes where
data Box a b = Box { one :: a, two :: b }
change :: Box Int Int -> Box Bool Int
change box = box { one = True }
`;

async function inferWith(fixed) {
  const folder = folderWith({ "Boxes.hs": SOURCE });
  const dump = await lamina(["dump", "Boxes.hs", "--after", "compute-fixed-tyvars", "--format", "json"], folder);
  const edited = JSON.parse(dump.stdout, (key, value) => (key === "fixed" ? fixed : value));
  writeFileSync(join(folder, "edited.json"), JSON.stringify(edited));
  return lamina(["pass", "infer-types", "edited.json"], folder);
}

test("inference fixes the variables that the IR lists, and gives the IR's reason", async () => {
  expect((await inferWith([{ variable: "b", because: "it must" }])).status).toBe(0);
  const { status, stderr } = await inferWith([{ variable: "a", because: "the student said so" }]);
  expect(status).toBe(1);
  expect(stderr).toContain("`a` is fixed, because the student said so");
});
