/** What a module's interface consists of. */

import { classParameterTable } from "../../../ir/derive/support/class-table.ts";
import { walkTable } from "../../../ir/emit/flat.ts";
import { codeTable, countingCodeTable, foreignExportTable } from "../../../ir/emit/javascript/code-tables.ts";
import { cNameTable } from "../../../ir/foreign/support/export-table.ts";
import { definitionTable } from "../../../ir/optimise/support/definition-table.ts";
import { summaryTable, unfoldingTable } from "../../../ir/optimise/support/summaries.ts";
import { constructorOwnerTable, typeDeclarationTable } from "../../../ir/optimise/support/type-tables.ts";
import { exportTable, fixityTable, memberTable } from "../../../ir/rename/support/tables.ts";
import type { Table } from "../../../ir/shared/interface.ts";
import { completeTable } from "../../../ir/types/support/complete-table.ts";
import { patternSynonymTable } from "../../../ir/types/support/synonym-table.ts";
import {
  classTable,
  instanceTable,
  kindTable,
  selectorTable,
  synonymTypeTable,
  valueTable,
} from "../../../ir/types/support/tables.ts";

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
  constructorOwnerTable,
  summaryTable,
  unfoldingTable,
  definitionTable,
  walkTable,
  codeTable,
  countingCodeTable,
  foreignExportTable,
];
