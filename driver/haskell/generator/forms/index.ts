/** Every form that the generator knows. A new family needs its own file, and a line here. */
import type { Forms } from "../form.ts";
import { arithmetic } from "./arithmetic.ts";
import { bindings, lets } from "./bindings.ts";
import { branches } from "./branches.ts";
import { classes } from "./classes.ts";
import { constructorLeaves, constructors, standardTypes } from "./constructors.ts";
import { dataTypes } from "./data-types.ts";
import { derivedMethods } from "./derived-methods.ts";
import { foreign } from "./foreign.ts";
import { gadts } from "./gadts.ts";
import { lambdaLeaves, lambdas } from "./lambdas.ts";
import { bottomLeaves, laziness } from "./laziness.ts";
import { libraryCalls } from "./library.ts";
import { lists } from "./lists.ts";
import { literalPatterns, literals } from "./literals.ts";
import { loops } from "./loops.ts";
import { actionLeaves, monads } from "./monads.ts";
import { operationTables } from "./operation-tables.ts";
import { operators } from "./operators.ts";
import { overloadedLiterals } from "./overloaded-literals.ts";
import { patternTable } from "./pattern-tables.ts";
import { patterns, totalPatterns } from "./patterns.ts";
import { polymorphism } from "./polymorphism.ts";
import { rarities } from "./rarities.ts";
import { recordPatterns, records } from "./records.ts";
import { sharingForms } from "./sharing.ts";
import { synonymPatterns, synonyms } from "./synonyms.ts";
import { unboxed } from "./unboxed.ts";
import { variableLeaves, variables } from "./variables.ts";

const refutablePatterns = [...patterns, ...literalPatterns, ...recordPatterns, ...synonymPatterns];

export const allForms: Forms = {
  terms: [
    ...variables,
    ...literals,
    ...overloadedLiterals,
    ...libraryCalls,
    ...arithmetic,
    ...operationTables,
    ...operators,
    ...lambdas,
    ...branches,
    ...refutablePatterns.map(patternTable),
    ...lets,
    ...constructors,
    ...records,
    ...derivedMethods,
    ...synonyms,
    ...lists,
    ...loops,
    ...monads,
    ...polymorphism,
    ...classes,
    ...gadts,
    ...laziness,
    ...sharingForms,
    ...unboxed,
    ...foreign,
    ...rarities,
  ],
  leaves: [...variableLeaves, ...literals, ...constructorLeaves, ...lambdaLeaves, ...actionLeaves, ...bottomLeaves],
  patterns: refutablePatterns,
  totalPatterns,
  bindings,
  types: [...standardTypes, ...dataTypes],
};
