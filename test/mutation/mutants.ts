/** Chooses the mistakes for each pass by lot, so that nobody picks those that the judge is good at. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { transformSync } from "esbuild";
import { packageRoot } from "../../driver/tools/node/files/package-paths.ts";
import { mistakesIn } from "./mistakes.ts";

/** A pass with fewer places for a mistake than this keeps its work in the functions that it imports. */
const FEW = 6;

const hashOf = (text) => createHash("sha256").update(text).digest("hex");
const oneLine = (text) => text.replace(/\s+/g, " ");
const javaScriptOf = (file) =>
  transformSync(readFileSync(join(packageRoot, file), "utf8"), { loader: "ts", charset: "utf8" }).code;

export function importsOf(file, code) {
  return [...code.matchAll(/^(?:import|export|\}).* from "([^"]+)";$/gm)].map(([, name]) => resolved(file, name));
}

export const resolved = (file, name) => (name.startsWith(".") ? posix.join(posix.dirname(file), name) : name);

/** `lot` draws another set. A mutant has the text of each file that must be loaded afresh, the pass's own last. */
export function mutantsOf({ stage, pass }, count, lot) {
  const own = `passes/${stage}/${pass.name}.ts`;
  const ownCode = javaScriptOf(own);
  const mistakesOf = (file, code) => mistakesIn(code).map((mistake) => ({ ...mistake, file, original: code }));
  const inOwn = mistakesOf(own, ownCode);
  const helpers = inOwn.filter(({ isCrude }) => !isCrude).length < FEW ? importsOf(own, ownCode) : [];
  const inHelpers = helpers
    .filter((file) => file.startsWith(`passes/${stage}/`))
    .flatMap((file) => mistakesOf(file, javaScriptOf(file)));
  const imported = new Set(
    ownCode
      .match(/^import \{[^}]*/gm)
      .join()
      .split(/\W+/),
  );
  const all = [...inOwn, ...inHelpers.filter(({ owner }) => imported.has(owner))];

  const seen = new Map();
  const named = all.map((mistake) => {
    const change = `${oneLine(mistake.before)}  ⇒  ${oneLine(mistake.after)}`;
    seen.set(change, (seen.get(change) ?? 0) + 1);
    const id = `${pass.name} ${hashOf(`${change} ${seen.get(change)}`).slice(0, 6)}`;
    return { ...mistake, change, id, ticket: hashOf(`${lot} ${id}`) };
  });
  const drawn = named.sort((a, b) => a.isCrude - b.isCrude || (a.ticket < b.ticket ? -1 : 1)).slice(0, count);
  return drawn.map(({ id, kind, change, file, code, original, start }) => {
    const filesWith = (text) => Object.entries({ [file]: text, ...(file === own ? {} : { [own]: ownCode }) });
    const line = oneLine(original.split("\n")[original.slice(0, start).split("\n").length - 1]).trim();
    return { id, pass: pass.name, kind, change, file, line, files: filesWith(code), control: filesWith(original) };
  });
}
