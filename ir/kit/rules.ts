/** A table with a function for each form, so that one language's interpreter can be another's and a few entries more. */
import type { AnyNode, Form, Syntax, Tag } from "./node.ts";

export type Rules<L extends Syntax, Extras extends unknown[], Result> = {
  readonly [T in Tag<L>]?: (node: Form<L, T>, ...extras: Extras) => Result;
};

/** The rules of several languages, spread into one table. */
export type AnyRules<Extras extends unknown[], Result> = Readonly<
  Record<string, ((node: never, ...extras: Extras) => Result) | undefined>
>;

export function ruleFor<Extras extends unknown[], Result>(
  rules: AnyRules<Extras, Result>,
  node: AnyNode,
): ((node: AnyNode, ...extras: Extras) => Result) | undefined {
  return rules[node.tag] as never;
}
