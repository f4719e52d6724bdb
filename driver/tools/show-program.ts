/** A program as the text that `lamina dump` and goldens show. */

import { keepDefinitions } from "../../ir/kit/definitions.ts";
import { type Dump, type DumpSyntax, printDump } from "../../ir/kit/text/dump.ts";
import { printPretty } from "../../ir/kit/text/pretty.ts";
import { displayName, unqualified } from "../../ir/shared/names.ts";

export type Format = "pretty" | DumpSyntax;
export const FORMATS: readonly Format[] = ["pretty", "sexp", "json"];

export function showDump(dump: Dump, format: Format): string {
  return format === "pretty" ? `${printPretty(dump.language, dump.program)}\n` : printDump(dump, format);
}

/** Whether a user who asks for `wanted` means the definition `name`, or what passes made of it, such as `$wf`. */
export function isNamed(name: string, wanted: string): boolean {
  return [name, unqualified(name), displayName(name).replace(/^(\$[A-Za-z])+/, "")].includes(wanted);
}

export function narrowed(dump: Dump, wanted: string | undefined): Dump {
  if (wanted === undefined) return dump;
  return { ...dump, program: keepDefinitions(dump.language, dump.program, (name) => isNamed(name, wanted)) };
}
