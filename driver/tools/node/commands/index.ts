/** The commands, in the order that help lists them. */
import type { Subcommand } from "../cli/command.ts";
import { bisect } from "./bisect.ts";
import { build } from "./build.ts";
import { check } from "./check.ts";
import { docs } from "./docs.ts";
import { dump } from "./dump.ts";
import { explain } from "./explain.ts";
import { explore } from "./explore.ts";
import { golden } from "./golden.ts";
import { grammar } from "./grammar.ts";
import { judge } from "./judge.ts";
import { lab } from "./lab.ts";
import { newCompiler } from "./new.ts";
import { pass } from "./pass.ts";
import { passes } from "./passes.ts";
import { reduce } from "./reduce.ts";
import { run } from "./run.ts";

export const subcommands: readonly Subcommand[] = [
  run,
  build,
  check,
  dump,
  pass,
  passes,
  grammar,
  explain,
  golden,
  lab,
  explore,
  bisect,
  judge,
  reduce,
  docs,
  newCompiler,
];
