import {
  classTable,
  instanceTable,
  kindTable,
  selectorTable,
  synonymTypeTable,
  valueTable,
} from "../../ir/types/tables.ts";
import { checkAmbiguity } from "../../passes/types/check-ambiguity.ts";
import { checkConstructions } from "../../passes/types/check-constructions.ts";
import { checkFieldTypes } from "../../passes/types/check-field-types.ts";
import { checkInstances } from "../../passes/types/check-instances.ts";
import { checkMethods } from "../../passes/types/check-methods.ts";
import { checkSuperclasses } from "../../passes/types/check-superclasses.ts";
import { checkTermination } from "../../passes/types/check-termination.ts";
import { checkTypeSizes } from "../../passes/types/check-type-sizes.ts";
import { checkUpdates } from "../../passes/types/check-updates.ts";
import { completeInstances } from "../../passes/types/complete-instances.ts";
import { computeFixedTyvars } from "../../passes/types/compute-fixed-tyvars.ts";
import { desugarClasses } from "../../passes/types/desugar-classes.ts";
import { desugarInstances } from "../../passes/types/desugar-instances.ts";
import { forceUnliftedBindings } from "../../passes/types/force-unlifted-bindings.ts";
import { inferDerivedContexts } from "../../passes/types/infer-derived-contexts.ts";
import { inferKinds } from "../../passes/types/infer-kinds.ts";
import { inferTypes } from "../../passes/types/infer-types.ts";
import { insertDictionaries } from "../../passes/types/insert-dictionaries.ts";

export const stages = {
  types: [
    checkSuperclasses,
    inferKinds,
    checkTypeSizes,
    checkAmbiguity,
    checkInstances,
    checkTermination,
    checkMethods,
    inferDerivedContexts,
    checkFieldTypes,
    checkConstructions,
    checkUpdates,
    computeFixedTyvars,
    inferTypes,
    forceUnliftedBindings,
    completeInstances,
    insertDictionaries,
    desugarInstances,
    desugarClasses,
  ],
} as const;

export const tables = [kindTable, valueTable, synonymTypeTable, selectorTable, classTable, instanceTable] as const;
