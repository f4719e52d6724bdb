/** Two trees are alpha-equal if they differ only in their spans and in the spelling of their bound names. */
import type { Language } from "../language.ts";
import type { AnyNode, Node, Syntax } from "../node.ts";
import { isSameData } from "../same-data.ts";
import { renameBinders } from "./rename.ts";

export function alphaEqual<L extends Syntax>(
  language: Language<L>,
  first: NoInfer<Node<L>>,
  second: NoInfer<Node<L>>,
): boolean {
  return isSameData(canonical(language, first as AnyNode), canonical(language, second as AnyNode));
}

/** Each binder is named after its position, so no trace of its spelling is left. */
function canonical(language: Language, node: AnyNode): unknown {
  let count = 0;
  return renameBinders(language, node, () => `bound ${count++}`, { omit: ["span"] });
}
