/** A pattern as its author wrote it, near enough, for the error that it throws when it fails. */

import type { Node } from "../../../ir/kit/node.ts";
import type { NestedLets } from "../../../ir/match/nested-lets.ts";
import type { Constant } from "../../../ir/match/support/constants.ts";
import { nearestFloat, showFloat } from "../../../ir/match/support/numbers.ts";
import { inWrittenOrder } from "../../../ir/records/support/written-order.ts";
import { printLiteral } from "../../../ir/shared/core/notation.ts";
import { displayName, tupleShape } from "../../../ir/shared/names.ts";
import { isOperator, quoted } from "../../../ir/shared/notation/common.ts";
import type { Declarations } from "../../shared/declarations.ts";

type Pattern = Node<NestedLets, "Pattern">;
type Place = "open" | "operand" | "argument";

export function showPattern(root: Pattern, declarations: Declarations): string {
  const bracket = (needed: boolean, shown: string): string => (needed ? `(${shown})` : shown);
  const list = (items: readonly Pattern[]): string => items.map((item) => show(item, "open")).join(", ");

  function showConstructor(name: string, pattern: Node<NestedLets, "PCon">, place: Place): string {
    const [left, right, ...others] = pattern.args;
    const declared = declarations.findConstructor(name);
    if (pattern.order && declared) {
      const fields = inWrittenOrder(pattern).map(([i, arg]) => `${declared.fields[i]?.label} = ${show(arg, "open")}`);
      return `${displayName(name)} {${fields.join(", ")}}`;
    }
    if (left && tupleShape(name)) return `(${list(pattern.args)})`;
    if (left && right && others.length === 0 && isOperator(name)) {
      const rest = show(right, right.tag === "PCon" && right.name === name ? "open" : "operand");
      return bracket(place !== "open", `${show(left, "operand")} ${displayName(name)} ${rest}`);
    }
    const words = [displayName(name), ...pattern.args.map((arg) => show(arg, "argument"))];
    return bracket(place === "argument" && words.length > 1, words.join(" "));
  }

  function show(pattern: Pattern, place: Place): string {
    switch (pattern.tag) {
      case "PWild":
        return "_";
      case "PVar":
        return displayName(pattern.name);
      case "PAs":
        return `${displayName(pattern.name)}@${show(pattern.pattern, "argument")}`;
      case "PLazy":
      case "PBang":
        return `${pattern.tag === "PLazy" ? "~" : "!"}${show(pattern.pattern, "argument")}`;
      case "PAnnotated":
        return show(pattern.pattern, place);
      case "PView": {
        const results = pattern.pattern.tag === "PCon" ? pattern.pattern.args[0] : undefined;
        if (pattern.synonym && results?.tag === "PCon") return showConstructor(pattern.synonym, results, place);
        return `(${pattern.view.tag === "Var" ? displayName(pattern.view.name) : "..."} -> ${show(pattern.pattern, "open")})`;
      }
      case "PCon":
        return showConstructor(pattern.name, pattern, place);
      case "PTuple":
        return pattern.unboxed ? `(# ${list(pattern.items)} #)` : `(${list(pattern.items)})`;
      case "PList":
        return `[${list(pattern.items)}]`;
      case "PLiteral":
        return showConstant(pattern.value);
      case "POverloaded":
        return pattern.negate
          ? bracket(place !== "open", `-${showConstant(pattern.value)}`)
          : showConstant(pattern.value);
      case "PNPlusK":
        return `(${displayName(pattern.name)}+${pattern.k})`;
    }
  }
  return show(root, "open");
}

function showConstant(constant: Constant): string {
  switch (constant.tag) {
    case "Whole":
      return constant.value;
    case "Fraction":
      return showFloat(nearestFloat("double", constant));
    case "Character":
      return quoted(String.fromCodePoint(constant.code), "'");
    case "Text":
      return quoted(constant.value, '"');
    case "Unboxed":
      return printLiteral(constant);
  }
}
