/** Reads GHC's spellings of flags, from the command line or from OPTIONS_GHC, into Options. */
import { type Draft, enableMapSet, produce } from "immer";
import { didYouMean } from "../kit/nearest.ts";
import {
  defaultExtensions,
  editions,
  extensionAliases,
  harmlessExtensions,
  optionalExtensions,
  unsupportedExtensions,
} from "./extensions.ts";
import type { Options } from "./options.ts";
import { silentWarnings, warningGroups, warningNames } from "./warning-flags.ts";

enableMapSet();

const NUMERIC_FEATURES = [
  "unfolding-creation-threshold",
  "unfolding-use-threshold",
  "unfolding-keeness-factor",
  "unfolding-keenness-factor",
  "unfolding-fun-discount",
  "unfolding-dict-discount",
  "max-pmcheck-iterations",
];
const BOOLEAN_FEATURES = ["unbox-strict-fields", "unbox-small-strict-fields"];

/** GHC's names for the optional passes that it calls something else. */
const PASS_ALIASES: ReadonlyMap<string, string> = new Map([
  ["strictness", "analyse-demand"],
  ["specialize", "specialise"],
  ["case-merge", "merge-cases"],
  ["case-folding", "fold-constants"],
  ["float-in", "sink-lets"],
  ["do-lambda-eta-expansion", "raise-arity"],
  ["pre-inlining", "inline-once"],
]);

/** `complaints` are about the words that could not be used. `-fno-PASS` is understood for each of `passes`. */
export function readFlags(
  base: Options,
  words: readonly string[],
  passes: readonly string[],
): { options: Options; complaints: string[] } {
  const complaints: string[] = [];
  const options = produce(base, (draft) => {
    for (const word of words) {
      const complaint = applyFlag(draft, word.replace(/^-f(no-)?warn-/, "-W$1"), passes);
      if (complaint) complaints.push(complaint);
    }
  });
  return { options, complaints };
}

function applyFlag(options: Draft<Options>, word: string, passes: readonly string[]): string | undefined {
  if (word.startsWith("-W")) return applyWarning(options, word);
  if (word.startsWith("-f")) return applyFeature(options, word, passes);
  if (word.startsWith("-X")) return applyExtension(options, word);
  if (word === "-w") options.warnings.clear();
  else if (/^-O[012]?$/.test(word)) options.optimise = word !== "-O0";
  else return unknown(word, ["-O0", "-O1"]);
  return undefined;
}

/** What an extension means, and whether it is supported, is for the pass that reads pragmas to say. */
function applyExtension(options: Draft<Options>, word: string): string | undefined {
  const names = [
    defaultExtensions,
    optionalExtensions,
    harmlessExtensions,
    unsupportedExtensions,
    extensionAliases.keys(),
    editions.keys(),
  ];
  const flags = names.flatMap((list) => [...list]).flatMap((name) => [`-X${name}`, `-XNo${name}`]);
  options.extensions.push(word.slice(2));
  return flags.includes(word) ? undefined : unknown(word, flags);
}

function applyWarning(options: Draft<Options>, word: string): string | undefined {
  const [, verb = "", name = ""] = /^-W((?:no-)?error=?|warn=?|no-|)(.*)$/s.exec(word) ?? [];
  const group = name || (verb === "" ? "extra" : "everything");
  const names = warningGroups.get(group) ?? (warningNames.includes(name) ? [name] : undefined);
  if (!names) {
    if (silentWarnings.includes(name)) return undefined;
    const known = [...warningGroups.keys(), "error", ...warningNames, ...silentWarnings];
    return unknown(
      word,
      known.map((each) => `-W${verb}${each}`),
    );
  }
  for (const each of names) {
    if (verb === "" || verb === "error=") options.warnings.add(each);
    if (verb === "no-") options.warnings.delete(each);
    else if (verb.startsWith("error")) options.fatalWarnings.add(each);
    else if (verb !== "") options.fatalWarnings.delete(each);
  }
  return undefined;
}

function applyFeature(options: Draft<Options>, word: string, passes: readonly string[]): string | undefined {
  const [, no = "", written = "", value] = /^-f(no-)?([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const name = PASS_ALIASES.get(written) ?? written;
  const switches = [...BOOLEAN_FEATURES, ...passes];
  if (NUMERIC_FEATURES.includes(name)) {
    if (no || value === undefined || !/^-?\d+(\.\d+)?$/.test(value))
      return `The flag -f${name} takes a number, as in -f${name}=10.`;
    options.features[name] = Number(value);
  } else if (switches.includes(name)) {
    if (value !== undefined) return `The flag -f${no}${written} takes no value.`;
    options.features[name] = !no;
  } else {
    const known = [...switches, ...PASS_ALIASES.keys(), ...NUMERIC_FEATURES];
    return unknown(
      `-f${no}${written}`,
      known.map((each) => `-f${no}${each}`),
    );
  }
  return undefined;
}

function unknown(word: string, known: readonly string[]): string {
  return `There is no flag ${word}.${didYouMean(word, known)}`;
}
