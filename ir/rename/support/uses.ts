/** The names that a binding mentions. A pattern synonym's builder does not count. */

import type { Node } from "../../kit/node.ts";
import { forEachNode } from "../../kit/traverse.ts";
import { Associated } from "../associated.ts";

export function namesUsedBy(binding: Node<Associated, "Binding">): string[] {
  const names: string[] = [];
  forEachNode(Associated, binding.tag === "PatternSynonym" ? binding.pattern : binding, (node) => {
    if (
      node.tag === "Var" ||
      node.tag === "Con" ||
      node.tag === "PCon" ||
      node.tag === "PRecord" ||
      node.tag === "Construct"
    )
      names.push(node.name);
    if (node.tag === "Update") names.push(...node.owners);
    if (node.tag === "PathBind") names.push(...node.path.flatMap(({ owners }) => owners));
  });
  return names;
}
