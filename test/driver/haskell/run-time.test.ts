/** How a running program meets the world outside, under `lamina run` and when built. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { bin, folderWith, lamina } from "../../support/lamina.ts";

describe.each(["run", "build"])("after lamina %s", (command) => {
  async function start(source) {
    const cwd = folderWith({ "Main.hs": source });
    if (command === "build") await lamina(["build", "-O0", "Main.hs", "-o", "Main.mjs"], cwd);
    const child = spawn(process.execPath, command === "run" ? [bin, "run", "-O0", "Main.hs"] : ["Main.mjs"], { cwd });
    onTestFinished(() => void child.kill("SIGKILL"));
    const text = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (text[name] += chunk));
    const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...text }));
    return { child, ended };
  }

  test("a value that depends on itself is reported, after what was printed before", async () => {
    const { ended } = await start('main = putStr "so far" >> print (let n = n + 1 :: Int in n)');
    expect(await ended).toMatchObject({ status: 1, stdout: "so far", stderr: "Main: <<loop>>\n" });
  });

  test("a prompt appears before its answer is read", async () => {
    const { child, ended } = await start('main = putStr "Name? " >> getLine >>= putStrLn . reverse');
    expect(String((await once(child.stdout, "data"))[0])).toBe("Name? ");
    child.stdin.end("abc\n");
    expect(await ended).toMatchObject({ status: 0, stdout: "Name? cba\n" });
  });

  test("a closed pipe ends the program quietly", async () => {
    const { child, ended } = await start("main = mapM_ print [1 ..]");
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });

  test("Ctrl-C stops an endless loop", async () => {
    const { child, ended } = await start('import System.IO\nmain = hPutStr stderr "go" >> print (length [1 ..])');
    await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "" });
  });
});
