import type { Options } from "../../shared/options.ts";

/** The figures behind sizing and inlining. Each has a flag, such as `-funfolding-use-threshold=N`. */
export interface UnfoldingSettings {
  /** A body larger than this is never inlined, and measuring it stops early. */
  readonly creationThreshold: number;
  /** A call is inlined if the size, less the discounts, is no more than this. */
  readonly useThreshold: number;
  /** Discounts are multiplied by this, since they stand for speed gained as well as for code saved. */
  readonly keenness: number;
  /** For a parameter that is called, or a result that is a function. */
  readonly functionDiscount: number;
  /** For a parameter that a method is selected from. */
  readonly dictionaryDiscount: number;
}

export function unfoldingSettings({ features }: Options): UnfoldingSettings {
  const numberOr = (fallback: number, ...flags: string[]): number =>
    flags.map((flag) => features[`unfolding-${flag}`]).find((value) => typeof value === "number") ?? fallback;
  return {
    creationThreshold: numberOr(45, "creation-threshold"),
    useThreshold: numberOr(6, "use-threshold"),
    keenness: numberOr(1.5, "keeness-factor", "keenness-factor"),
    functionDiscount: numberOr(6, "fun-discount"),
    dictionaryDiscount: numberOr(1, "dict-discount"),
  };
}
