/** GHC as the judge's peer. One session of GHCi loads and runs a whole batch, which is far quicker than linking each. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, extname, join, resolve } from "node:path";
import { modernExtensions } from "../../../ir/shared/extensions.ts";
import { UsageError } from "../../kit/step.ts";
import type { SourceFile } from "../../tools/compiler.ts";
import type { PeerAnswer } from "../../tools/judge/judging.ts";

/** What GHC 9.0 lacks, or its interpreter. */
const BEYOND_GHC = /OverloadedRecord(Dot|Update)|NoFieldSelectors|foreign\s+(export|import\s+(javascript|prim))/;
const HAS_MAIN = /\bmain\b/;
const SECONDS_EACH = 10;
/** It parts the answers, and an answer's output from its status. */
const MARK = "<lamina judge>";

export function askGhc(programs: readonly SourceFile[]): PeerAnswer[] {
  const folder = mkdtempSync(join(tmpdir(), "lamina-"));
  try {
    const supported = programs.filter(({ text }) => !BEYOND_GHC.test(text) && HAS_MAIN.test(text));
    writeFileSync(join(folder, "script"), supported.map((program, i) => commandsFor(program, folder, i)).join(""));
    const edition = modernExtensions.map((name) => `-X${name}`);
    const words = [
      "--interactive",
      ...edition,
      "-v0",
      "-w",
      "-ignore-dot-ghci",
      "-fno-ghci-history",
      "-ghci-script",
      "script",
    ];
    const { stdout, error } = spawnSync("ghc", words, {
      cwd: folder,
      stdio: ["ignore", "pipe", "ignore"],
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C.UTF-8" },
      maxBuffer: 2 ** 26,
      timeout: (supported.length + 1) * SECONDS_EACH * 1000,
      killSignal: "SIGKILL",
    });
    if (error && stdout === null) throw new UsageError("--against ghc needs GHC, and no ghc could be started.");
    // What follows the last mark is unfinished.
    const answers = stdout.split(`${MARK}end\n`).slice(0, -1).map(answerIn);
    return programs.map((program) => answers[supported.indexOf(program)] ?? "unsupported");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** If the program does not load, the line that runs it is refused too, and prints nothing. */
function commandsFor({ file, text }: SourceFile, folder: string, number: number): string {
  const path = `${number}/Main${extname(file)}`;
  mkdirSync(join(folder, String(number)));
  writeFileSync(join(folder, path), text);
  const statusOfFailure = `\\e -> return (case E.fromException e of { Just X.ExitSuccess -> 0; Just (X.ExitFailure n) -> n; _ -> 1 })`;
  return `:set -i ${JSON.stringify(`-i${resolve(dirname(file))}`)} -outputdir ${number}
:load ${path}
:module Prelude
import qualified Control.Exception as E
import qualified System.Exit as X
System.IO.hSetBuffering System.IO.stdout (System.IO.BlockBuffering Nothing)
E.catch (Main.main >> return 0) (${statusOfFailure}) >>= \\status -> putStr ("${MARK}" ++ show status)
putStrLn "${MARK}end" >> System.IO.hFlush System.IO.stdout
`;
}

function answerIn(printed: string): PeerAnswer {
  const [stdout = "", status] = printed.split(MARK);
  return status === undefined ? "refused" : { stdout, status: Number(status) };
}
