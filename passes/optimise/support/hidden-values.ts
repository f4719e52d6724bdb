/** A function or constructor behind a `let` is a thunk. Uncovered, it can be inlined, called directly or taken apart. */
import type { Expr, Layer } from "../../../ir/optimise/support/syntax.ts";

/** Each floated binding is allocated even if the value is never needed. */
const MOST_LAYERS = 6;

export function uncover(rhs: Expr): { layers: Layer[]; value: Expr } | undefined {
  const layers: Layer[] = [];
  let value = rhs;
  for (; (value.tag === "Let" || value.tag === "LetRec") && layers.length < MOST_LAYERS; value = value.body)
    layers.push(value);
  const isValue = value.tag === "Lambda" || value.tag === "Build" || value.tag === "Var";
  return layers.length > 0 && isValue ? { layers, value } : undefined;
}
