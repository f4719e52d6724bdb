/** Putting together the invariants of a language, from the first matrix on. */
import type { Checking, Language, Reject } from "../../kit/language.ts";
import { checkingWith } from "../../kit/verify.ts";
import { checkCounts } from "./check-counts.ts";
import { checkValues } from "./check-values.ts";
import { checkScopes } from "./scopes.ts";

export type Invariants = Language["invariants"];

type Check = (language: Language, module: never, reject: Reject, checking: Checking) => void;

/** The language comes as a function, because it is still being declared when it asks for its invariants. */
export function invariantsOf(language: () => Language, checks: readonly Check[]): Invariants {
  return checks.map(
    (check) =>
      (module, reject, checking = checkingWith()) =>
        check(language(), module, reject, checking),
  );
}

/** For the languages that have Core's binding forms. */
export function coreInvariants(language: () => Language): Invariants {
  return invariantsOf(language, [checkScopes, checkCounts, checkValues]);
}
