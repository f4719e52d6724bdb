/** The judge's stored programs: those of test/corpus, the inputs of the goldens, and the tests' small programs. */
import { existsSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import type { StoredProgram } from "../haskell/judging/corpus.ts";
import { parseGolden } from "../kit/golden-file.ts";
import { packageRoot } from "../tools/node/files/package-paths.ts";
import { filesUnder, namesIn, readText } from "../tools/node/files/read.ts";
import { writtenPrograms } from "./written-programs.ts";

const TESTS = join(packageRoot, "test");

/** The stages that the programs of each folder bear on. The other folders' programs are too long, or too slow. */
const STAGES: Readonly<Record<string, string>> = {
  "run/basics": "parse derive sugar optimise emit",
  "run/constructors": "rename derive constructors",
  "run/foreign": "foreign",
  "run/literals": "parse match",
  "run/matching": "sugar records match",
  "run/optimiser": "optimise",
  "run/records": "rename sugar records",
  "run/soundness": "optimise emit",
  "run/syntax": "parse rename derive sugar",
  "run/types": "rename types optimise",
  "check/coverage": "warn",
  "check/foreign": "foreign",
  "check/literals": "warn",
  "check/records": "types",
  "check/types": "rename types",
};

const TOO_SLOW = ["deep-recursion.hs"];

/** Judging a pass must leave nothing behind, and give the same answer twice. */
const TOUCHES_THE_WORLD = /writeFile|appendFile|openFile|withFile|openTempFile|CPUTime|getEnv/;

export function gatherCorpus(): StoredProgram[] {
  const bySize = [...fromGoldens(), ...fromPrograms()].map(withMain).sort((a, b) => a.text.length - b.text.length);
  const { right, wrong } = writtenPrograms(join(TESTS, "corpus"));
  return [...right, ...wrong, ...bySize].filter(({ text }) => !TOUCHES_THE_WORLD.test(text));
}

/** What the judge shows should be a whole program. */
function withMain(program: StoredProgram): StoredProgram {
  const isWhole = /\bmain\b/.test(program.text) || program.file.endsWith(".lhs");
  return isWhole ? program : { ...program, text: `${program.text}main = putStr ""\n` };
}

function fromGoldens(): StoredProgram[] {
  const goldens = join(TESTS, "goldens");
  return filesUnder(goldens, ".md").flatMap((path) => {
    const { pass, input } = parseGolden(readText(path).text);
    const topics = [pass.replace(/#.*/, ""), ...relative(goldens, path).split(sep, 1)];
    const file = input.kind === "lhs" ? "Main.lhs" : "Main.hs";
    return input.kind === "sexp" ? [] : [{ file, text: `${input.text}\n`, topics }];
  });
}

function fromPrograms(): StoredProgram[] {
  return Object.entries(STAGES).flatMap(([folder, stages]) =>
    namesIn(join(TESTS, "programs", folder)).flatMap((name) => {
      const path = join(TESTS, "programs", folder, name);
      const needsMore = [".stdin", ".args", ".flags"].some((suffix) => existsSync(path.replace(/\.l?hs$/, suffix)));
      if (!/(?<!\.ghc)\.l?hs$/.test(name) || needsMore || TOO_SLOW.includes(name)) return [];
      return { file: `Main${extname(name)}`, text: readText(path).text, topics: stages.split(" ") };
    }),
  );
}
