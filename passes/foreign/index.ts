/** Primitives, imports and exports. */
import { checkForeignTypes } from "./check-foreign-types.ts";
import { definePrimitives } from "./define-primitives.ts";
import { desugarForeignExports } from "./desugar-foreign-exports.ts";
import { desugarForeignImports } from "./desugar-foreign-imports.ts";
import { resolveForeignEntities } from "./resolve-foreign-entities.ts";

export const foreignPasses = [
  definePrimitives,
  resolveForeignEntities,
  checkForeignTypes,
  desugarForeignImports,
  desugarForeignExports,
] as const;
