import { cNameTable } from "../../ir/foreign/export-table.ts";
import { eraseNewtypes } from "../../passes/constructors/erase-newtypes.ts";
import { layOutFields } from "../../passes/constructors/lay-out-fields.ts";
import { makeWrappers } from "../../passes/constructors/make-wrappers.ts";
import { reboxFields } from "../../passes/constructors/rebox-fields.ts";
import { saturateConstructors } from "../../passes/constructors/saturate-constructors.ts";
import { unboxStrictFields } from "../../passes/constructors/unbox-strict-fields.ts";
import { checkForeignTypes } from "../../passes/foreign/check-foreign-types.ts";
import { definePrimitives } from "../../passes/foreign/define-primitives.ts";
import { desugarForeignExports } from "../../passes/foreign/desugar-foreign-exports.ts";
import { desugarForeignImports } from "../../passes/foreign/desugar-foreign-imports.ts";
import { resolveForeignEntities } from "../../passes/foreign/resolve-foreign-entities.ts";
import { eraseBoxes } from "../../passes/optimise/erase-boxes.ts";

export const stages = {
  constructors: [unboxStrictFields, layOutFields, reboxFields, makeWrappers, saturateConstructors, eraseNewtypes],
  foreign: [definePrimitives, resolveForeignEntities, checkForeignTypes, desugarForeignImports, desugarForeignExports],
  optimise: [eraseBoxes],
} as const;

export const tables = [cNameTable] as const;
