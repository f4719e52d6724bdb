/** Writes unmatched values as a person would: `[_]`, `(_:_:_)`, `"no"`, `(Just p) where p is not one of 0, 1`. */
import { CONS, displayName, NIL, tupleShape } from "../../../ir/shared/names.ts";
import { isOperator, printName } from "../../../ir/shared/notation/common.ts";
import type { Witness } from "./witnesses.ts";

const MOST_EXCLUSIONS = 8;
const LETTERS = "pqrstuvw";

export function printWitnesses(columns: readonly Witness[]): string {
  const conditions: string[] = [];

  function print(witness: Witness, isArgument: boolean): string {
    const enclose = (text: string): string => (isArgument ? `(${text})` : text);
    if (witness.kind === "literal") return witness.text.startsWith("-") ? enclose(witness.text) : witness.text;
    if (witness.kind === "other") return witness.than.length === 0 ? "_" : variableOtherThan(witness.than);

    const { name, args } = witness;
    if (name === CONS) return printList(witness);
    const tuple = tupleShape(name);
    const printed = args.map((arg) => print(arg, !tuple));
    if (tuple) return tuple.unboxed ? `(# ${printed.join(", ")} #)` : `(${printed.join(", ")})`;
    if (args.length === 2 && isOperator(name)) return enclose(printed.join(` ${displayName(name)} `));
    return args.length === 0 ? printName(name) : enclose([printName(name), ...printed].join(" "));
  }

  function printList(list: Witness): string {
    const items: Witness[] = [];
    let rest = list;
    while (rest.kind === "named" && rest.name === CONS && rest.args[0] && rest.args[1]) {
      items.push(rest.args[0]);
      rest = rest.args[1];
    }
    if (rest.kind !== "named" || rest.name !== NIL) {
      return `(${[...items, rest].map((item) => print(item, true)).join(":")})`;
    }
    const printed = items.map((item) => print(item, false));
    const isString = printed.every((text) => /^'[^"\\]'$/u.test(text));
    return isString ? `"${printed.map((text) => text.slice(1, -1)).join("")}"` : `[${printed.join(", ")}]`;
  }

  function variableOtherThan(excluded: readonly string[]): string {
    const name = LETTERS[conditions.length] ?? `p${conditions.length}`;
    const shown = excluded.slice(0, MOST_EXCLUSIONS).map(displayName).join(", ");
    const more = excluded.length > MOST_EXCLUSIONS ? ", …" : "";
    conditions.push(`${name} is not one of ${shown}${more}`);
    return name;
  }

  const patterns = columns.map((column) => print(column, columns.length > 1)).join(" ");
  return conditions.length === 0 ? patterns : `${patterns} where ${conditions.join(" and ")}`;
}
