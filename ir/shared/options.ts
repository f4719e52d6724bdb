/** The flags that passes consult, in GHC's spellings. Later flags override earlier ones. */

export interface Options {
  readonly optimise: boolean;
  /** From `-X`, as written: "LambdaCase", "NoImplicitPrelude". A module's own are in its `extensions`. */
  readonly extensions: readonly string[];
  /** The warnings that are switched on, by flag name. */
  readonly warnings: ReadonlySet<string>;
  /** The warnings that count as errors. */
  readonly fatalWarnings: ReadonlySet<string>;
  /** `-fname` is true, `-fno-name` false, `-fname=3` a number. */
  readonly features: Readonly<Record<string, boolean | number>>;
  /** Emit code that counts allocations. */
  readonly stats: boolean;
}

export const defaultOptions: Options = {
  optimise: true,
  extensions: [],
  warnings: new Set([
    "overlapping-patterns",
    "overflowed-literals",
    "empty-enumerations",
    "missing-fields",
    "missing-methods",
    "unusable-unpack-pragmas",
  ]),
  fatalWarnings: new Set(),
  features: {},
  stats: false,
};
