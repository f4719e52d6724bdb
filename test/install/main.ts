/** `npm run test:install`: installs the package outside the checkout, by both routes, and uses it as a newcomer would. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";

const node = (cwd: string, ...words: string[]) =>
  execFileSync(process.execPath, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const npm = (cwd: string, ...words: string[]) => node(cwd, process.env.npm_execpath as string, ...words);

const FILES = {
  "package.json": '{ "type": "module", "private": true }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      target: "es2023",
      types: ["node"],
      noEmit: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
    },
  }),
  "shout.ts": /```ts\n(.*?)```/s.exec(readFileSync(join(packageRoot, "docs/command-line.md"), "utf8"))?.[1] ?? "",
  "mistake.ts": `import { definePass } from "lamina-nanopass";
    import { Core, Joined } from "lamina-nanopass/haskell";
    // @ts-expect-error: this fails only if the types are real
    export const make = () => definePass({ name: "none", from: Joined, to: Core, summary: "", cases: {} });`,
  "goldens.test.ts": `import { goldenSubject, testGoldens } from "lamina-nanopass/testing";
    import { calculator } from "./calculator/pipeline.ts";
    testGoldens("calculator/goldens", { subject: goldenSubject(calculator, { read: (text) => ({ tag: "Text", text }) }) });
    testGoldens("sign.md");`,
  "sign.md": /`````markdown\n(.*?)`````/s.exec(readFileSync(join(packageRoot, "docs/goldens.md"), "utf8"))?.[1] ?? "",
};

function tryOut(project: string, source: string) {
  mkdirSync(project);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  npm(
    project,
    "install",
    source,
    "zod@4",
    "vitest@4",
    "@types/node@20",
    "ts5@npm:typescript@5.9",
    "ts7@npm:typescript@7",
  );
  cpSync(join(project, "node_modules/lamina-nanopass/examples"), project, { recursive: true });

  const lamina = (...words: string[]) => npm(project, "exec", "--no", "--", "lamina", ...words);
  assert.match(lamina("run", "hello.hs"), /^Hello from Lamina!/);
  assert.match(lamina("run", "hello.hs", "--insert-after", "erase-boxes=shout.ts"), /^HELLO FROM LAMINA!/);
  for (const typescript of ["ts5", "ts7"]) node(project, `node_modules/${typescript}/bin/tsc`);
  node(project, "node_modules/vitest/vitest.mjs", "run", "-u");
  assert.match(readFileSync(join(project, "sign.md"), "utf8"), /## Prints\n\n```text\nplus\n/);
  assert.equal(lamina("golden", "sign.md"), "1 passed, 0 failed\n");
  lamina("new", "course");
  assert.equal(lamina("run", "--compiler", "course", "course/example.calc"), "25\n");
  assert.match(lamina("lab", "check", "--compiler", "course", "remove-logic"), /^10 of 10 points$/m);
  console.log(`${source} works`);
}

const scratch = mkdtempSync(join(tmpdir(), "lamina install "));
try {
  npm(packageRoot, "pack", "--silent", "--pack-destination", scratch);
  tryOut(join(scratch, "from tarball"), join(scratch, readdirSync(scratch)[0] ?? ""));
  tryOut(join(scratch, "from git"), `git+${pathToFileURL(packageRoot)}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
