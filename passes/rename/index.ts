/** What each name means, fixities, and the order of bindings. Locals become unique. */
import { applyKindSignatures } from "./apply-kind-signatures.ts";
import { attachSignatures } from "./attach-signatures.ts";
import { checkArities } from "./check-arities.ts";
import { checkDuplicates } from "./check-duplicates.ts";
import { checkExistentials } from "./check-existentials.ts";
import { checkLinearity } from "./check-linearity.ts";
import { checkNewtypes } from "./check-newtypes.ts";
import { checkOperands } from "./check-operands.ts";
import { checkPatternSynonyms } from "./check-pattern-synonyms.ts";
import { checkResultTypes } from "./check-result-types.ts";
import { checkTypeSynonyms } from "./check-type-synonyms.ts";
import { collectDefinitions } from "./collect-definitions.ts";
import { describeConstructors } from "./describe-constructors.ts";
import { expandPuns } from "./expand-puns.ts";
import { expandRecordWildcards } from "./expand-record-wildcards.ts";
import { gatherClauses } from "./gather-clauses.ts";
import { importPrelude } from "./import-prelude.ts";
import { rename } from "./rename.ts";
import { resolveExports } from "./resolve-exports.ts";
import { resolveFixity } from "./resolve-fixity.ts";
import { resolveImports } from "./resolve-imports.ts";
import { separateLocals } from "./separate-locals.ts";
import { sortBindings } from "./sort-bindings.ts";
import { spellOutSignatures } from "./spell-out-signatures.ts";
import { unrestrictPatternBindings } from "./unrestrict-pattern-bindings.ts";

export const renamePasses = [
  gatherClauses,
  checkArities,
  importPrelude,
  resolveImports,
  expandPuns,
  expandRecordWildcards,
  checkLinearity,
  checkDuplicates,
  collectDefinitions,
  resolveExports,
  applyKindSignatures,
  attachSignatures,
  rename,
  checkOperands,
  resolveFixity,
  unrestrictPatternBindings,
  sortBindings,
  separateLocals,
  checkPatternSynonyms,
  checkTypeSynonyms,
  spellOutSignatures,
  checkResultTypes,
  describeConstructors,
  checkNewtypes,
  checkExistentials,
] as const;
