/**
 * `npm run mutate [-- PASS or "PASS ID"…]` plants mistakes in the built-in passes, and reports those that the judge
 * misses. docs/judge.md has the method.
 */
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { pipeline } from "../../driver/haskell/pipeline.ts";
import { bundle } from "../../driver/package/bundle.ts";
import { tuneForV8 } from "../../driver/package/tune-for-v8.ts";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { writeAtomically } from "../../driver/tools/node/files/write.ts";
import { ROOMY_THREAD, startThread } from "../../driver/tools/node/threads.ts";
import { importsOf, mutantsOf } from "./mutants.ts";

const option = (value) => ({ type: "string", default: value });
const { values, positionals: asked } = parseArgs({
  options: { each: option("2"), seconds: option("5"), lot: option("1") },
  allowPositionals: true,
});

const reasons = readFileSync(new URL("harmless.md", import.meta.url), "utf8");
const harmless = new Set([...reasons.matchAll(/^\| (\S+ [\da-f]{6}) \|/gm)].map(([, id]) => id));

/** One that is listed as harmless gets a brief trial all the same, in case the list is wrong. */
const secondsFor = ({ id }) => Number(values.seconds) / (harmless.has(id) ? 10 : 1);

const named = asked.map((each) => pipeline.step(each.split(" ")[0]));
const steps = asked.length > 0 ? [...new Set(named)] : pipeline.passes.filter(({ name }) => !name.startsWith("check-"));
const mutants = steps
  .flatMap((step) => mutantsOf(step, Number(values.each), values.lot))
  .filter(({ id, pass }) => asked.length === 0 || asked.includes(id) || asked.includes(pass));

async function writeThread(file) {
  const names = [...new Set(mutants.flatMap(({ control }) => control.flatMap((each) => importsOf(...each))))];
  const contents = [
    ...names.map((name, i) => `import * as m${i} from ${JSON.stringify(name.endsWith(".ts") ? `./${name}` : name)};`),
    'import { judgeAll } from "./test/mutation/trial-thread.ts";',
    `judgeAll({ ${names.map((name, i) => `${JSON.stringify(name)}: m${i}`).join(", ")} });`,
  ].join("\n");
  writeAtomically(file, tuneForV8(await bundle({ stdin: { contents, resolveDir: packageRoot } })));
}

const fates = [];

function note(fate) {
  const { id, file, line, change } = mutants[fates.length];
  const outcome = fate.symptom ? "died" : harmless.has(id) ? "harmless" : "SURVIVED";
  fates.push({ ...fate, id, outcome });
  const detail = fate.symptom ?? `its output differed in ${fate.differed}`;
  console.log(`${outcome} ${id}: ${detail} (${fate.tried} tried)`);
  if (outcome === "SURVIVED") console.log(`    ${file}: ${line}\n    ${change}`);
}

/** A mutant that exhausts the heap ends the thread, as it would the judge's process. */
function judgeRest(file) {
  const data = { mutants: mutants.slice(fates.length).map((each) => ({ ...each, seconds: secondsFor(each) })) };
  return new Promise((resolve, reject) => {
    startThread(file, data, { ...ROOMY_THREAD, maxOldGenerationSizeMb: 2048 })
      .on("message", note)
      .on("error", (error) => (error.code === "ERR_WORKER_OUT_OF_MEMORY" ? note({ symptom: "no end" }) : reject(error)))
      .on("exit", resolve);
  });
}

const thread = join(packageRoot, "dist", `mutation-${process.pid}.cjs`);
try {
  await writeThread(thread);
  while (fates.length < mutants.length) await judgeRest(thread);
} finally {
  rmSync(thread, { force: true });
}

const count = (test) => fates.filter(test).length;
const [died, excused] = ["died", "harmless"].map((wanted) => count(({ outcome }) => outcome === wanted));
const loud = count(({ symptom }) => ["crash", "invalid output", "does not load"].includes(symptom));
const share = ((100 * died) / (fates.length - excused)).toFixed(1);
console.log(
  `\n${fates.length} mutants of ${steps.length} passes: ${died} died (${loud} by a crash or invalid output),`,
);
console.log(`${excused} are harmless and ${fates.length - died - excused} survived. Of the harmful, ${share}% died.`);
for (const { id } of fates.filter(({ id, symptom }) => symptom && harmless.has(id))) {
  console.log(`${id} is listed as harmless, but died.`);
  process.exitCode = 1;
}
