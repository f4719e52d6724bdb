/** Timing whole processes, and summing up ratios. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const GNU_TIME = "/usr/bin/time";

export function isInstalled(command) {
  return spawnSync(command, ["--version"]).status === 0;
}

/** The best of `runs`, in seconds. A wrong output or exit status is an error: a wrong answer has no speed. */
export function timed([command, ...args], { cwd, input = "", expected, runs = 1, before = () => {} } = {}) {
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < runs; run++) {
    before();
    const start = performance.now();
    const result = spawnSync(command, args, {
      cwd,
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      env: { ...process.env, LC_ALL: "C.UTF-8" },
    });
    best = Math.min(best, (performance.now() - start) / 1000);
    const what = [command, ...args].join(" ");
    if (result.status !== 0) throw new Error(`${what} ended with ${result.status ?? result.signal}\n${result.stderr}`);
    if (expected !== undefined && result.stdout !== expected) throw new Error(`${what} printed the wrong output`);
  }
  return best;
}

/** Seconds and peak resident megabytes of one run. The megabytes need GNU time. */
export function timedWithMemory(command, options) {
  if (!existsSync(GNU_TIME)) return { seconds: timed(command, options), megabytes: undefined };
  const report = join(tmpdir(), `lamina-memory-${process.pid}`);
  const seconds = timed([GNU_TIME, "-f", "%M", "-o", report, ...command], options);
  return { seconds, megabytes: Number(readFileSync(report, "utf8")) / 1024 };
}

export function geometricMean(values) {
  if (values.includes(undefined)) return undefined;
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const ratio = (a, b) => (a === undefined || b === undefined ? undefined : a / b);

/** Prints a Markdown table, ending with the geometric means of the columns that `averaged` names. */
export function printTable(title, columns, rows, averaged = []) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(value >= 100 ? 0 : 2) : (value ?? "-"));
  const means = columns.map((column, i) => (averaged.includes(column) ? geometricMean(rows.map((row) => row[i])) : ""));
  const all = [
    columns,
    columns.map(() => "---"),
    ...rows,
    ...(averaged.length > 0 ? [means.with(0, "geometric mean")] : []),
  ];
  const widths = columns.map((_, i) => Math.max(...all.map((row) => cell(row[i]).length)));
  console.log(`\n${title}\n`);
  for (const row of all) console.log(`| ${row.map((value, i) => cell(value).padEnd(widths[i])).join(" | ")} |`);
}
