/**
 * Dijkstra's shunting yard. An operator waits on a stack, with its left operand, until the next operator shows
 * whether the operand between them is its own.
 */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { type Fixity, NEGATION_FIXITY } from "../../../ir/rename/support/fixities.ts";
import { displayName } from "../../../ir/shared/names.ts";
import type { Context } from "../../kit/context.ts";

export interface Operator extends Fixity {
  readonly name: string;
}

export const PREFIX_MINUS: Operator = { name: "-", ...NEGATION_FIXITY };

export interface Rules<Tree> {
  readonly operatorOf: (node: Tree) => Operator;
  readonly join: (left: Tree, operator: Tree, right: Tree) => Tree;
  /** If the operand starts with a minus sign: what follows the sign, and how to put the sign before something else. */
  readonly splitSign?: (operand: Tree) => { readonly unsigned: Tree; readonly sign: (tree: Tree) => Tree } | undefined;
}

interface Chain<Tree> {
  readonly first: Tree;
  readonly rest: readonly { readonly operator: Tree; readonly operand: Tree }[];
}

/** Which of two neighbouring operators gets the operand between them. */
export function winner(left: Fixity, right: Fixity): "left" | "right" | undefined {
  if (left.precedence !== right.precedence) return left.precedence > right.precedence ? "left" : "right";
  if (left.associativity !== right.associativity || left.associativity === "infix") return undefined;
  return left.associativity === "infixl" ? "left" : "right";
}

export function describeOperator(operator: Operator): string {
  const what = operator === PREFIX_MINUS ? "a minus sign" : `\`${displayName(operator.name)}\``;
  return `${what} (${operator.associativity} ${operator.precedence})`;
}

export function associate<Tree extends AnyNode>(
  { first, rest }: Chain<Tree>,
  rules: Rules<Tree>,
  context: Context,
): Tree {
  const waiting: { operator: Operator; complete: (right: Tree) => Tree }[] = [];
  const clash = (at: Tree, left: Operator, right: Operator): void =>
    context.error(
      at,
      "fixity-clash",
      `Parentheses are needed to say how ${describeOperator(left)} and ${describeOperator(right)} group.`,
    );
  const shift = (operand: Tree): Tree => {
    const signed = rules.splitSign?.(operand);
    if (!signed) return operand;
    const before = waiting.at(-1)?.operator;
    if (before && winner(before, PREFIX_MINUS) !== "right") {
      context.error(
        operand,
        "fixity-clash",
        `A minus sign cannot follow ${describeOperator(before)}. Put the negative value in parentheses.`,
      );
    }
    waiting.push({ operator: PREFIX_MINUS, complete: signed.sign });
    return signed.unsigned;
  };

  let tree = shift(first);
  for (const link of rest) {
    const operator = rules.operatorOf(link.operator);
    for (let top = waiting.at(-1); top && winner(top.operator, operator) !== "right"; top = waiting.at(-1)) {
      if (!winner(top.operator, operator)) clash(link.operator, top.operator, operator);
      tree = top.complete(tree);
      waiting.pop();
    }
    const left = tree;
    waiting.push({ operator, complete: (right) => rules.join(left, link.operator, right) });
    tree = shift(link.operand);
  }
  return waiting.reduceRight((right, { complete }) => complete(right), tree);
}
