/** `npm run bench [-- TABLE…]`: Lamina beside GHC, in one run on one machine. docs/performance.md has the method. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { mistakes } from "../support/mistakes.ts";
import { isInstalled, median, printTable, ratio, timed, timedWithMemory } from "./measure.ts";

const root = fileURLToPath(new URL("../../", import.meta.url));
const lamina = [process.execPath, join(root, JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.lamina)];
const scratch = mkdtempSync(join(tmpdir(), "lamina-bench-"));
const [built, binary, objects] = ["program.mjs", "program", "objects"].map((name) => join(scratch, name));
const makeStress = join(root, "../shared/bin/make-stress");
const hasGhc = isInstalled("ghc");
const RUNS = 3;

const topic = (name) => join(root, "test/programs/run", name);

function programsIn(folder) {
  const readIfThere = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");
  return readdirSync(folder).flatMap((entry) => {
    const source = /\.l?hs$/.test(entry) ? join(folder, entry) : join(folder, entry, "Main.hs");
    if (!existsSync(source)) return [];
    const stem = source.replace(/\.l?hs$/, "");
    const args = readIfThere(`${stem}.args`).split(/\s+/).filter(Boolean);
    const how = {
      cwd: dirname(source),
      input: readIfThere(`${stem}.stdin`),
      expected: readIfThere(`${stem}.stdout`),
      runs: RUNS,
    };
    return [{ name: entry.replace(/\.l?hs$/, ""), file: basename(source), args, how }];
  });
}

/** Seconds to compile and link from nothing. */
function ghc(file, flags, cwd, runs = 1) {
  if (!hasGhc) return undefined;
  const before = () => rmSync(objects, { recursive: true, force: true });
  return timed(["ghc", "-v0", ...flags, "-outputdir", objects, "-o", binary, file], { cwd, runs, before });
}

const tables = {
  speed() {
    const rows = programsIn(topic("bench")).map(({ name, file, args, how }) => {
      timed([...lamina, "build", file, "-o", built], { cwd: how.cwd });
      const ours = timed([process.execPath, built, ...args], how);
      const [slow, fast] = ["-O0", "-O1"].map(
        (level) => ghc(file, ["-w", level], how.cwd) && timed([binary, ...args], how),
      );
      return [name, ours, slow, fast, ratio(ours, slow), ratio(ours, fast)];
    });
    const columns = ["program", "lamina", "ghc -O0", "ghc -O1", "÷ -O0", "÷ -O1"];
    printTable("Built programs, in seconds", columns, rows, columns.slice(4));
  },

  compile() {
    const rows = programsIn(topic("programs")).map(({ name, file, args, how }) => {
      const run = timed([...lamina, "run", "-O0", file, "--", ...args], how);
      const runghc = hasGhc ? timed(["runghc", file, ...args], how) : undefined;
      const build = timed([...lamina, "build", file, "-o", built], { cwd: how.cwd, runs: RUNS });
      const theirs = ghc(file, ["-w", "-O1"], how.cwd, RUNS);
      return [name, run, runghc, ratio(run, runghc), build, theirs, ratio(build, theirs)];
    });
    const columns = ["program", "run -O0", "runghc", "÷ runghc", "build", "ghc -O1", "÷ ghc -O1"];
    printTable("From source, in seconds", columns, rows, ["÷ runghc", "÷ ghc -O1"]);
  },

  space() {
    const rows = programsIn(topic("space")).map(({ name, file, args, how }) => {
      const peak = (level) =>
        timedWithMemory([...lamina, "run", level, file, "--", ...args], { ...how, runs: 1 }).megabytes;
      return [name, peak("-O0"), peak("-O1")];
    });
    printTable("Peak memory of lamina run, in MB (needs /usr/bin/time)", ["program", "-O0", "-O1"], rows);
  },

  judge() {
    const rows = mistakes.map(({ name, words }) => {
      const trials = ["1", "2", "3"].map((seed) => {
        const start = performance.now();
        const { stdout } = spawnSync(lamina[0], [lamina[1], "judge", ...words, "--seed", seed, "--json"]);
        const { verdict, program } = JSON.parse(stdout);
        if (verdict !== "wrong") throw new Error(`The judge missed ${name} with seed ${seed}.`);
        return { seconds: (performance.now() - start) / 1000, lines: program.trimEnd().split("\n").length };
      });
      return [
        name,
        median(trials.map(({ seconds }) => seconds)),
        String(Math.max(...trials.map(({ lines }) => lines))),
      ];
    });
    const overall = ["median", median(rows.map(([, seconds]) => seconds)), ""];
    printTable(
      "lamina judge on wrong passes, over three seeds",
      ["pass", "median seconds", "most lines"],
      [...rows, overall],
    );
  },

  stress() {
    if (!existsSync(makeStress))
      return console.log("\nThere is no ../shared/bin/make-stress, so its table is skipped.");
    const [small, large] = ["1", "10"].map((scale) => {
      timed([process.execPath, makeStress, join(scratch, scale), scale]);
      return programsIn(join(scratch, scale));
    });
    const build = ({ file, how }) => {
      const cost = timedWithMemory([...lamina, "build", "-Wall", file, "-o", built], { cwd: how.cwd });
      timed([process.execPath, built], { expected: how.expected });
      return cost;
    };
    const rows = large.map((program, i) => {
      const { seconds, megabytes } = build(program);
      const theirs = ghc(program.file, ["-Wall", "-O1"], program.how.cwd);
      return [
        program.name,
        seconds,
        ratio(seconds, build(small[i]).seconds),
        megabytes,
        theirs,
        ratio(seconds, theirs),
      ];
    });
    printTable(
      "Building at scale 10, with -Wall",
      ["shape", "seconds", "÷ scale 1", "MB", "ghc -O1", "÷ ghc -O1"],
      rows,
    );
  },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(tables, name));
try {
  if (unknown) throw new Error(`There is no table "${unknown}". The tables are ${Object.keys(tables).join(", ")}.`);
  if (!hasGhc) console.log("GHC is not installed, so the comparisons with it are skipped.");
  for (const name of asked.length > 0 ? asked : Object.keys(tables)) tables[name]();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
