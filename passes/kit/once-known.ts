import type { Syntax } from "../../ir/kit/node.ts";

/**
 * TypeScript looks at a pass's definition once before it has inferred the languages, and would lose itself in a type
 * that is computed from unknown ones. Until they are known, this shows it `Meanwhile`.
 */
export type OnceKnown<L extends Syntax, Real, Meanwhile> = { known: Real; unknown: Meanwhile }[IsKnown<L["name"]>];
type IsKnown<Name> = Name extends unknown ? (string extends Name ? "unknown" : "known") : never;

/** Where this is expected, TypeScript keeps `"Let"` from widening to a string, and a pair to an array. */
export type Literal = "" | 0 | 0n | boolean | Literals | { readonly [key: string]: Literal };
type Literals = readonly [] | readonly Literal[];
