import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { distFolder } from "../../driver/tools/node/files/package-paths.ts";
import { launchChromium } from "./chromium.ts";

const folder = mkdtempSync(join(tmpdir(), "lamina-explorer-"));
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

let pages = 0;
function explore(file, ...flags) {
  const output = join(folder, `${pages++}.html`);
  const { status } = spawnSync(process.execPath, [
    join(distFolder, "lamina.cjs"),
    "explore",
    file,
    "-o",
    output,
    ...flags,
  ]);
  return { status, url: pathToFileURL(output).href };
}

function written(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function open({ url }, fragment = "") {
  const page = await browser.newPage();
  await page.goto(`${url}#${fragment}`);
  await page.waitForSelector("article");
  return page;
}

const SAMPLE = "test/browser/sample.hs";
const sample = explore(SAMPLE);

test("arrow keys skip passes that change nothing, and the fragment keeps the place", async () => {
  const page = await open(sample, "pass=remove-sections");
  await page.keyboard.press("ArrowRight");
  await page.reload();
  expect(await page.textContent("h1")).not.toBe("remove-sections");
  expect(await page.getAttribute("[aria-current]", "class")).toBe("changed");
});

test("a source line and what it became light each other", async () => {
  const page = await open(sample, "pass=remove-if&only=sign");
  expect(await page.locator("h4").allTextContents()).toEqual(["sign"]);
  await page.hover('.source [data-line="11"]');
  expect((await page.locator(".added .lit").allTextContents()).join("")).toContain("True");
  await page.hover("h2");
  await page.hover('.source [data-line="1"]');
  await page.hover('.added [data-line="11"]');
  expect(await page.textContent(".source .lit")).toContain("sign n = if");
});

test.each([
  ["group-equations&only=merge", ".tree", "[]"],
  ["unbox-strict-fields", '.boxes [data-colour="green"]', "contents of Int"],
  ["inline-calls", ".bars", "threshold + discount"],
])("%s has a picture", async (place, selector, text) => {
  expect(await (await open(sample, `pass=${place}`)).textContent(selector)).toContain(text);
});

test("markup in a program stays text", async () => {
  const page = await open(sample, "pass=remove-if");
  expect(await page.textContent(".source")).toContain("</script><img src=x onerror=document.title=1>");
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.title()).toBe("sample.hs · Lamina");
});

test("a faulty program opens at the pass that rejects it", async () => {
  const faulty = explore(written("faulty.hs", "main :: IO ()\nmain = putStrLn True\n"));
  expect(faulty.status).toBe(1);
  const page = await open(faulty);
  expect(await page.textContent("h1")).toBe("infer-types");
  expect(await page.textContent('.source [data-line="2"] + .error')).toContain("Bool");
});

test("a replaced pass stands beside the reference", async () => {
  const guest = written(
    "idle.ts",
    `import { definePass } from "lamina-nanopass";
     import { Core } from "lamina-nanopass/haskell";
     export default definePass({ name: "idle", from: Core, to: Core, summary: "Inlines nothing.", cases: {} });`,
  );
  const page = await open(explore(SAMPLE, "--use", `inline-calls=${guest}`));
  expect(await page.textContent("h1")).toBe("inline-calls");
  expect(await page.locator("h3").allTextContents()).toEqual(["Reference", "Your pass", "Before", "After"]);
  expect(await page.locator(".comparison").first().locator(".added").count()).toBeGreaterThan(0);
});

test("another compiler's graphs are drawn whole, in their colours, and their labels stay text", async () => {
  const nodes = Array.from({ length: 30 }, (_, i) => ({
    id: `v${i}`,
    label: `<img src=x>\n${i}`,
    colour: `r${i % 3}`,
  }));
  const edges = nodes.map(({ id }, i) => ({ from: id, to: `v${i >> 2}`, label: "漢字" }));
  const figures = [true, false].map((directed) => ({ picture: { kind: "graph", directed, nodes, edges } }));
  const example = (file) => JSON.stringify(resolve("examples/calculator", file));
  const config = written(
    "graphs.ts",
    `import { illustrate } from "lamina-nanopass";
     import calculator from ${example("lamina.config.ts")};
     import { parse } from ${example("passes/parse.ts")};
     export default { ...calculator, figures: [illustrate(parse, () => ${JSON.stringify(figures)})] };`,
  );
  const page = await open(explore("examples/calculator/example.calc", "--compiler", config), "pass=parse");
  expect(await page.textContent(".source .keyword")).toBe("let");
  const counts = [".node", ".link", ".arrow", "img"].map((selector) => page.locator(selector).count());
  expect(await Promise.all(counts)).toEqual([60, 60, 30, 0]);
  const fills = await page.$$eval(".node rect", (boxes) => boxes.map((box) => getComputedStyle(box).fill));
  expect(new Set(fills).size).toBe(3);
  const cutOff = await page.$$eval(
    "svg text, svg rect, svg path",
    (parts) =>
      parts.filter((part) => {
        const inner = part.getBoundingClientRect();
        const frames = [part.closest("svg"), part.closest(".view")].map((frame) => frame.getBoundingClientRect());
        return (
          frames.some(({ left, right }) => inner.left < left || inner.right > right) ||
          inner.top < frames[0].top ||
          inner.bottom > frames[0].bottom
        );
      }).length,
  );
  expect(cutOff).toBe(0);
});
