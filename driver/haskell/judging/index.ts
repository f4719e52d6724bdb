/** What the Haskell compiler tells the judge. */
import type { AnyNode } from "../../../ir/kit/node.ts";
import type { Judging } from "../../tools/judge/judging.ts";
import type { Linkage } from "../link/executable.ts";
import { corpusFor } from "./corpus.ts";
import { askGhc } from "./ghc.ts";
import { executeInProcess } from "./in-process.ts";

export const judging: Judging<AnyNode, Linkage> = {
  corpus: corpusFor,
  // Another target would be one more of these.
  variants: [["-funbox-strict-fields"], ["-funfolding-use-threshold=40"], ["-fno-unbox-small-strict-fields"]],
  execute: executeInProcess,
  peers: { ghc: askGhc },
};
