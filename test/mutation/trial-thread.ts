/** Judges one mutant after another, in one warm compiler. main.ts bundles it with a table of the compiler's modules. */
import { parentPort, workerData } from "node:worker_threads";
import { transformSync } from "esbuild";
import { haskell } from "../../driver/haskell/compiler.ts";
import { forgetfulHost } from "../../driver/tools/judge/judging.ts";
import { search } from "../../driver/tools/judge/search.ts";
import { setOptimisingTier } from "../../driver/tools/node/cli/optimising-tier.ts";
import { stopAfter } from "../../driver/tools/node/timer.ts";
import { resolved } from "./mutants.ts";

/** The budget is in the processor's time, so that a busy machine gives the same figure. */
const processorTime = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
const court = { compiler: haskell, host: forgetfulHost(stopAfter, processorTime), stdin: new Uint8Array() };

/** Only these files are run again. All else is the running compiler's own. */
function load(name, files, modules) {
  const fresh = {};
  for (const [file, code] of files) {
    const module = { exports: {} };
    const require = (other) => fresh[resolved(file, other)] ?? modules[resolved(file, other)];
    new Function("module", "require", `"use strict"; ${transformSync(code, { format: "cjs" }).code}`)(module, require);
    fresh[file] = module.exports;
  }
  return Object.values(Object.values(fresh).at(-1)).find((each) => each?.name === name && each.transform);
}

function loaded(name, files, modules) {
  try {
    return stopAfter(10, () => load(name, files, modules))?.value;
  } catch {
    return undefined;
  }
}

function judged(pass, budget) {
  const setup = { edits: [{ how: "replace", at: pass.name, pass }] };
  return search(court, { setup, files: [], seed: 1, ...budget }, ({ contest, source, fault }, { trials, patience }) =>
    fault.symptom === "no end" ? trials.hold(contest, source, patience).fault : fault,
  );
}

async function fateOf({ pass, files, control, seconds }, modules) {
  if (files.length > 1 && (await judged(load(pass, control, modules), { seconds: Infinity, programs: 1 })).proof)
    throw new Error(`${pass} is accused when it is loaded afresh with no mistake in it.`);
  const mutant = loaded(pass, files, modules);
  if (!mutant) return { symptom: "does not load", tried: 0 };
  const { proof, tally } = await judged(mutant, { seconds });
  return { symptom: proof?.symptom, tried: tally.tried, differed: tally.differed };
}

export async function judgeAll(modules) {
  setOptimisingTier("modest");
  for (const mutant of workerData.mutants) parentPort.postMessage(await fateOf(mutant, modules));
}
