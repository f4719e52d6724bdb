/** A jump never returns, so it must be in a tail position of its join point. No lambda lacks a parameter. */
import type { Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { mapChildren, productionOf } from "../../kit/traverse.ts";
import type { Core } from "../../optimise/core.ts";

/** The join points that can be jumped to, each with its number of parameters. */
type Labels = ReadonlyMap<string, number>;
const NO_LABELS: Labels = new Map();

const TAIL_FIELDS = new Map([
  ["Let", ["body"]],
  ["LetRec", ["body"]],
  ["Allocate", ["body"]],
  ["Case", ["alts", "fallback"]],
  ["ConAlt", ["body"]],
  ["LitAlt", ["body"]],
  ["Join", ["rhs", "body"]],
]);

function is<T extends "Join" | "Jump" | "Lambda">(node: AnyNode, tag: T): node is Node<Core, T> {
  return node.tag === tag;
}

export function checkJumps({ grammar }: Language, module: AnyNode, reject: Reject): void {
  function check(node: AnyNode, labels: Labels): AnyNode {
    if (is(node, "Lambda") && node.params.length === 0) reject(node, "at least one parameter");
    if (is(node, "Jump") && labels.get(node.label) !== node.args.length)
      reject(node, `a saturated jump in a tail position of the join point ${node.label}`);
    const production = productionOf(grammar, node);
    const tails = TAIL_FIELDS.get(node.tag);
    if (!tails) return mapChildren(production, node, check, NO_LABELS);
    const inBody = is(node, "Join") ? new Map(labels).set(node.label, node.params.length) : labels;
    for (const field of production.children) {
      const inner = !tails.includes(field.name) ? NO_LABELS : field.name === "body" ? inBody : labels;
      mapChildren({ ...production, children: [field] }, node, check, inner);
    }
    return node;
  }

  check(module, NO_LABELS);
}
