import type { Attached } from "../../../ir/11-attached.ts";
import { ARROW } from "../../../ir/haskell/names.ts";
import type { Node } from "../../../ir/kit/node.ts";

type Kind = Node<Attached, "Type">;
type TypeBinder = Node<Attached, "TypeBinder">;

/** Shares out `k1 -> k2 -> k` among a declaration's parameters, and gives what is left of it. */
export function applyKind(
  parameters: readonly TypeBinder[],
  whole: Kind | undefined,
): { parameters: TypeBinder[]; kind: Kind | undefined } {
  let kind = whole;
  const kinded = parameters.map((parameter) => {
    if (kind?.tag !== "TypeApp" || kind.fn.tag !== "TypeApp") return parameter;
    const [{ fn: arrow, arg: own }, rest] = [kind.fn, kind.arg];
    if (arrow.tag !== "TypeCon" || arrow.name !== ARROW) return parameter;
    kind = rest;
    return { ...parameter, kind: parameter.kind ?? own };
  });
  return { parameters: kinded, kind };
}
