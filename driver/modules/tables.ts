/** What a module's interface consists of. */

import { walkTable } from "../../ir/68-flat.ts";
import { summaryTable, unfoldingTable } from "../../ir/core/summaries.ts";
import { classParameterTable } from "../../ir/derive/class-table.ts";
import { cNameTable } from "../../ir/foreign/export-table.ts";
import { completeTable } from "../../ir/haskell/complete-table.ts";
import type { Table } from "../../ir/haskell/interface.ts";
import { patternSynonymTable } from "../../ir/haskell/synonym-table.ts";
import { constructorOwners, typeDeclarationTable } from "../../ir/haskell/type-tables.ts";
import { codeTable, countingCodeTable, foreignExportTable } from "../../ir/javascript/code-tables.ts";
import { exportTable, fixityTable, memberTable } from "../../ir/rename/tables.ts";
import {
  classTable,
  instanceTable,
  kindTable,
  selectorTable,
  synonymTypeTable,
  valueTable,
} from "../../ir/types/tables.ts";

export const tables: readonly Table[] = [
  exportTable,
  memberTable,
  fixityTable,
  classParameterTable,
  kindTable,
  valueTable,
  synonymTypeTable,
  selectorTable,
  classTable,
  instanceTable,
  completeTable,
  patternSynonymTable,
  cNameTable,
  typeDeclarationTable,
  constructorOwners,
  summaryTable,
  unfoldingTable,
  walkTable,
  codeTable,
  countingCodeTable,
  foreignExportTable,
];
