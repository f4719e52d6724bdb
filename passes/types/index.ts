/** Kinds, types and instances. Classes become dictionaries. */

import { checkAmbiguity } from "./check-ambiguity.ts";
import { checkBuiltInInstances } from "./check-built-in-instances.ts";
import { checkConstructions } from "./check-constructions.ts";
import { checkDependencies } from "./check-dependencies.ts";
import { checkDeterminacy } from "./check-determinacy.ts";
import { checkFieldTypes } from "./check-field-types.ts";
import { checkInstances } from "./check-instances.ts";
import { checkKinds } from "./check-kinds.ts";
import { checkMethods } from "./check-methods.ts";
import { checkStrictBindings } from "./check-strict-bindings.ts";
import { checkSuperclasses } from "./check-superclasses.ts";
import { checkTermination } from "./check-termination.ts";
import { checkTypeSizes } from "./check-type-sizes.ts";
import { checkUpdates } from "./check-updates.ts";
import { completeInstances } from "./complete-instances.ts";
import { computeFixedTyvars } from "./compute-fixed-tyvars.ts";
import { desugarClasses } from "./desugar-classes.ts";
import { desugarInstances } from "./desugar-instances.ts";
import { forceUnliftedBindings } from "./force-unlifted-bindings.ts";
import { inferDerivedContexts } from "./infer-derived-contexts.ts";
import { inferKinds } from "./infer-kinds.ts";
import { inferTypes } from "./infer-types.ts";
import { insertDictionaries } from "./insert-dictionaries.ts";
import { shareRecursiveValues } from "./share-recursive-values.ts";

export const typesPasses = [
  checkSuperclasses,
  inferKinds,
  checkKinds,
  checkTypeSizes,
  checkAmbiguity,
  checkBuiltInInstances,
  checkInstances,
  checkDependencies,
  checkTermination,
  checkDeterminacy,
  checkMethods,
  inferDerivedContexts,
  checkFieldTypes,
  checkConstructions,
  checkUpdates,
  computeFixedTyvars,
  inferTypes,
  checkStrictBindings,
  forceUnliftedBindings,
  completeInstances,
  shareRecursiveValues,
  insertDictionaries,
  desugarInstances,
  desugarClasses,
] as const;
