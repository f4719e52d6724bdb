/** How a constructor is written. Show and Read both follow this, so that each undoes the other. */

import { printInfix } from "../../../ir/parse/notation/written-names.ts";
import { DEFAULT_FIXITY } from "../../../ir/rename/support/fixities.ts";
import { displayName } from "../../../ir/shared/names.ts";
import { printName } from "../../../ir/shared/notation/common.ts";
import type { Constructor } from "../../../ir/shared/type-syntax.ts";
import { declaredFixity } from "../../shared/fixities.ts";
import type { DeriveContext } from "./derivation.ts";

export interface WrittenForm {
  /** It needs parentheses where the context's precedence is higher than this. */
  readonly precedence: number;
  /** The precedence that its fields are written at. */
  readonly inner: number;
  /** The text before each field, and then that after the last. */
  readonly texts: readonly string[];
}

const APPLICATION = 10;

export function writtenForm({ name, fields, infix }: Constructor, context: DeriveContext): WrittenForm {
  if (infix) {
    const { precedence } = declaredFixity(name, context) ?? DEFAULT_FIXITY;
    return { precedence, inner: precedence + 1, texts: ["", ` ${printInfix(displayName(name))} `, ""] };
  }
  const isRecord = fields[0]?.label !== undefined;
  const before = fields.map(({ label = "" }, i) => (isRecord ? `${i === 0 ? " {" : ", "}${printName(label)} = ` : " "));
  const [first = "", ...others] = [...before, isRecord ? "}" : ""];
  return {
    precedence: APPLICATION,
    inner: isRecord ? 0 : APPLICATION + 1,
    texts: [printName(displayName(name)) + first, ...others],
  };
}
