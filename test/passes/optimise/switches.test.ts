import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { pipeline } from "../../../driver/haskell/pipeline.ts";
import { optionalPassNames } from "../../../driver/haskell/pipeline-parts.ts";
import { buildAndRun, folderWith, lamina } from "../../support/lamina.ts";

const programs = fileURLToPath(new URL("../../programs/run/optimiser/", import.meta.url));

test.each(optionalPassNames(pipeline))("a program means the same without %s", async (pass) => {
  const result = await buildAndRun("fusion.hs", programs, { flags: ["--skip", pass] });
  expect(result).toMatchObject({ status: 0, stdout: readFileSync(`${programs}fusion.stdout`, "utf8") });
});

const source = `module M where

thrice :: (a -> a) -> a -> a
thrice f x = f (f (f x))

use :: a -> Maybe a
use x = thrice (\\m -> m) (Just x)
`;

async function firstRemark(pass, subject, ...flags) {
  const { stdout } = await lamina(
    ["explain", "M.hs", "--pass", pass, "--json", ...flags],
    folderWith({ "M.hs": source }),
  );
  return JSON.parse(stdout).find((remark) => remark.subject === subject);
}

test("the sizing figures follow their flags", async () => {
  const guidance = async (...flags) => (await firstRemark("size-unfoldings", "thrice", ...flags)).data;
  expect(await guidance()).toEqual({ arity: 2, size: 6, argDiscounts: [18, 0], resultDiscount: 0 });
  expect(await guidance("-funfolding-fun-discount=1")).toMatchObject({ argDiscounts: [3, 0] });
  expect(await guidance("-funfolding-creation-threshold=5")).toMatchObject({ size: null });
});

test("a call's verdict is its size, less its discounts, against the threshold", async () => {
  const verdict = (...flags) => firstRemark("inline-calls", "use", ...flags);
  // 1 for the call, 2 for its arguments, and 1.5 times 18 for the function.
  expect((await verdict()).message).toBe("thrice is inlined: size 6 - discount 30 = -24, within the threshold of 6.");
  expect((await verdict("-funfolding-keeness-factor=0", "-funfolding-use-threshold=2")).data).toMatchObject({
    size: 6,
    discount: 3,
    threshold: 2,
    inlined: false,
  });
});
