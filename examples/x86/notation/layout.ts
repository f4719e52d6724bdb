import type { AnyNode, Print } from "lamina-nanopass";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";

const { fill, hardline, indent, join, line } = builders;

export function lines(docs: readonly Doc[]): Doc {
  return join(hardline, [...docs]);
}

/** Each on a new line, one step further in. */
export function indented(docs: readonly Doc[]): Doc {
  return indent(docs.map((doc) => [hardline, doc]));
}

export function commas(docs: readonly Doc[]): Doc {
  return join(", ", [...docs]);
}

/** As many to a line as fit. */
export function words(docs: readonly Doc[]): Doc {
  return fill(join(line, [...docs]));
}

export function braces(nodes: readonly AnyNode[], print: Print): Doc {
  return nodes.length === 0 ? "{}" : ["{", indented(nodes.map((node) => print(node))), hardline, "}"];
}

export function paragraphs(docs: readonly Doc[]): Doc {
  return join([hardline, hardline], [...docs]);
}
