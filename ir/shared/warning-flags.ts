/** The names that can follow `-W`. */
import { defaultOptions } from "./options.ts";

const byDefault = [...defaultOptions.warnings];
const extra = [...byDefault, "incomplete-patterns"];
const all = [...extra, "incomplete-uni-patterns", "incomplete-record-updates"];

/** Every warning that the compiler can give. */
export const warningNames: readonly string[] = [...all, "identities"];

export const warningGroups: ReadonlyMap<string, readonly string[]> = new Map([
  ["default", byDefault],
  ["extra", extra],
  ["all", all],
  ["everything", warningNames],
]);

/** GHC has these too. They are accepted, so that a command line written for GHC works, and nothing comes of them. */
export const silentWarnings: readonly string[] = [
  "compat",
  "deprecations",
  "dodgy-exports",
  "dodgy-imports",
  "missing-export-lists",
  "missing-home-modules",
  "missing-signatures",
  "name-shadowing",
  "orphans",
  "partial-fields",
  "redundant-constraints",
  "tabs",
  "type-defaults",
  "unused-binds",
  "unused-do-bind",
  "unused-imports",
  "unused-local-binds",
  "unused-matches",
  "unused-top-binds",
];
