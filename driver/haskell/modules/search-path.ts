/** Finding the file of a user's module, and explaining why there is none. */
import { dirname, join, resolve, sep } from "node:path";
import { nearest } from "../../../ir/kit/nearest.ts";
import type { ImportFailure } from "../../../ir/shared/interface.ts";
import { isFile, namesIn } from "../../tools/node/files/read.ts";

/** Where the modules of GHC's own packages live. */
const STANDARD =
  /^(Control|Data|Debug|Foreign|GHC|Graphics|Language|Network|Numeric|System|Test|Text|Type|Unsafe)(\.|$)/;

/** Real modules that would otherwise pass for misspellings of ours. */
const LOOKALIKES = [
  "Control.Monad.STM",
  "Data.Bifoldable",
  "Data.Bitraversable",
  "Data.Foldable1",
  "Control.Monad.RWS",
];

export function findSource(folders: readonly string[], module: string): string | undefined {
  const stems = folders.map((folder) => join(folder, ...module.split(".")));
  return stems.flatMap((stem) => [`${stem}.hs`, `${stem}.lhs`]).find(isFile);
}

/** The folder of a main file; for src/Data/Tree.hs, which holds Data.Tree, that is src. */
export function rootOf(file: string, module: string): string {
  const parents = module.split(".").slice(0, -1);
  const folder = dirname(file);
  const isNested = parents.length > 0 && resolve(folder).endsWith(sep + parents.join(sep));
  return isNested ? join(folder, ...parents.map(() => "..")) : folder;
}

export function whyMissing(folders: readonly string[], module: string, library: readonly string[]): ImportFailure {
  if (library.length === 0 && STANDARD.test(module.replace(/^Prelude$/, "Data"))) {
    return {
      code: "missing-module",
      message: `The library, with ${module}, has not been built. Run \`npm run build\`.`,
    };
  }
  const guess = LOOKALIKES.includes(module) ? undefined : similarModule(folders, module, library);
  if (!guess && STANDARD.test(module)) {
    return { code: "unsupported", message: `The module ${module} is not in Lamina's library.` };
  }
  const places = folders.map((folder) => `${join(folder, ...module.split("."))}.hs`);
  const advice = guess ? `Did you mean ${guess}?` : "If it is in another folder, name that folder with -i.";
  return {
    code: "missing-module",
    message: `There is no module ${module} in the library or at ${places.join(" or ")}. ${advice}`,
  };
}

/** One part of the name may be misspelt, or the start left off, as in Haskell 98's `import List`. */
function similarModule(folders: readonly string[], module: string, library: readonly string[]): string | undefined {
  const parts = module.split(".");
  const neighbours = folders
    .flatMap((folder) => namesIn(join(folder, ...parts.slice(0, -1))))
    .filter((file) => /\.l?hs$/.test(file))
    .map((file) => [...parts.slice(0, -1), file.replace(/\.l?hs$/, "")].join("."));
  const candidates = [...neighbours, ...library];
  const differsBySlip = (candidate: string): boolean => {
    const others = candidate.split(".");
    return (
      others.length === parts.length &&
      parts.every((part, i) => part === others[i] || nearest(part, others.slice(i, i + 1)))
    );
  };
  return nearest(module, candidates.filter(differsBySlip)) ?? library.find((name) => name.endsWith(`.${module}`));
}
