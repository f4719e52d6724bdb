import type { Language } from "../language.ts";
import type { AnyNode, Node, Syntax } from "../node.ts";
import type { Part } from "./layout.ts";
import { tableOf } from "./table.ts";
import { contentOf, type Fields } from "./views.ts";

/** Every name of one space that a tree uses, free or bound, in the order of their first uses. */
export function usedNames<L extends Syntax>(
  language: Language<L>,
  root: NoInfer<Node<L>>,
  spaceName: string,
): Set<string> {
  const table = tableOf(language);
  const space = table.space(spaceName);
  const names = new Set<string>();

  function visit(part: Part | undefined, content: unknown): void {
    if (typeof content === "string") {
      if (part?.uses === space) names.add(content);
    } else if (Array.isArray(content)) {
      for (let i = 0; i < content.length; i++) visit(part, content[i]);
    } else if (typeof content === "object" && content !== null) {
      const { parts } = part?.each ?? table.layoutOf(content as AnyNode);
      for (let i = 0; i < parts.length; i++) {
        const inner = parts[i] as Part;
        if (inner.uses === space || inner.goesDeeper) visit(inner, contentOf(inner, content as Fields));
      }
    }
  }

  visit(undefined, root);
  return names;
}
