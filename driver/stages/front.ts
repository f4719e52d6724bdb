import { classParameterTable } from "../../ir/derive/class-table.ts";
import { exportTable, fixityTable, memberTable } from "../../ir/rename/tables.ts";
import { checkDerivable } from "../../passes/derive/check-derivable.ts";
import { deriveBounded } from "../../passes/derive/derive-bounded.ts";
import { deriveEnum } from "../../passes/derive/derive-enum.ts";
import { deriveEq } from "../../passes/derive/derive-eq.ts";
import { deriveFoldable } from "../../passes/derive/derive-foldable.ts";
import { deriveFunctor } from "../../passes/derive/derive-functor.ts";
import { deriveIx } from "../../passes/derive/derive-ix.ts";
import { deriveNewtype } from "../../passes/derive/derive-newtype.ts";
import { deriveOrd } from "../../passes/derive/derive-ord.ts";
import { deriveRead } from "../../passes/derive/derive-read.ts";
import { deriveShow } from "../../passes/derive/derive-show.ts";
import { deriveTraversable } from "../../passes/derive/derive-traversable.ts";
import { dropFixities } from "../../passes/derive/drop-fixities.ts";
import { stateInstanceHeads } from "../../passes/derive/state-instance-heads.ts";
import { lex } from "../../passes/parse/lex.ts";
import { parse } from "../../passes/parse/parse.ts";
import { readPragmas } from "../../passes/parse/read-pragmas.ts";
import { unlit } from "../../passes/parse/unlit.ts";
import { attachSignatures } from "../../passes/rename/attach-signatures.ts";
import { checkDuplicates } from "../../passes/rename/check-duplicates.ts";
import { checkTypeSynonyms } from "../../passes/rename/check-type-synonyms.ts";
import { collectDefinitions } from "../../passes/rename/collect-definitions.ts";
import { describeConstructors } from "../../passes/rename/describe-constructors.ts";
import { expandPuns } from "../../passes/rename/expand-puns.ts";
import { expandRecordWildcards } from "../../passes/rename/expand-record-wildcards.ts";
import { gatherClauses } from "../../passes/rename/gather-clauses.ts";
import { rename } from "../../passes/rename/rename.ts";
import { resolveExports } from "../../passes/rename/resolve-exports.ts";
import { resolveFixity } from "../../passes/rename/resolve-fixity.ts";
import { resolveImports } from "../../passes/rename/resolve-imports.ts";
import { sortBindings } from "../../passes/rename/sort-bindings.ts";
import { expandComprehensions } from "../../passes/sugar/expand-comprehensions.ts";
import { expandDo } from "../../passes/sugar/expand-do.ts";
import { expandFieldAccess } from "../../passes/sugar/expand-field-access.ts";
import { expandLabels } from "../../passes/sugar/expand-labels.ts";
import { expandNestedUpdates } from "../../passes/sugar/expand-nested-updates.ts";
import { generateBuilders } from "../../passes/sugar/generate-builders.ts";
import { removeIf } from "../../passes/sugar/remove-if.ts";
import { removeLambdas } from "../../passes/sugar/remove-lambdas.ts";
import { removeMultiWayIf } from "../../passes/sugar/remove-multi-way-if.ts";
import { removeNegation } from "../../passes/sugar/remove-negation.ts";
import { removeOperators } from "../../passes/sugar/remove-operators.ts";
import { removeParentheses } from "../../passes/sugar/remove-parentheses.ts";
import { removeSections } from "../../passes/sugar/remove-sections.ts";
import { removeTuples } from "../../passes/sugar/remove-tuples.ts";

export const stages = {
  parse: [unlit, readPragmas, lex, parse],
  rename: [
    gatherClauses,
    resolveImports,
    expandPuns,
    expandRecordWildcards,
    checkDuplicates,
    collectDefinitions,
    resolveExports,
    attachSignatures,
    rename,
    resolveFixity,
    sortBindings,
    checkTypeSynonyms,
    describeConstructors,
  ],
  derive: [
    stateInstanceHeads,
    deriveNewtype,
    checkDerivable,
    deriveEq,
    deriveOrd,
    deriveEnum,
    deriveBounded,
    deriveIx,
    deriveShow,
    deriveRead,
    deriveFunctor,
    deriveFoldable,
    deriveTraversable,
    dropFixities,
  ],
  sugar: [
    removeNegation,
    removeParentheses,
    removeSections,
    removeOperators,
    removeTuples,
    expandNestedUpdates,
    expandFieldAccess,
    expandLabels,
    expandDo,
    expandComprehensions,
    removeIf,
    removeMultiWayIf,
    removeLambdas,
    generateBuilders,
  ],
} as const;

export const tables = [exportTable, memberTable, fixityTable, classParameterTable] as const;
