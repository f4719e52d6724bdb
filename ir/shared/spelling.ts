/** Equal for nodes that are the same but for their positions. */
import type { AnyNode } from "../kit/node.ts";
export function spelling(node: AnyNode): string {
  return JSON.stringify(node, (key, value: unknown) => (key === "span" ? undefined : value));
}
