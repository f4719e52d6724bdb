/** A notation says how a language's nodes read as text for people. */
import type { Doc } from "prettier";
import type { AnyNode, Form, Syntax, Tag } from "./node.ts";

/** Lays out a child. `precedence` is passed on to the child's case, which decides on parentheses. */
export type Print = (node: AnyNode, precedence?: number) => Doc;

export type Notation<L extends Syntax> = {
  readonly [T in Tag<L>]?: (node: Form<L, T>, print: Print, precedence: number) => Doc;
};

export type AnyNotation = Readonly<
  Record<string, ((node: never, print: Print, precedence: number) => Doc) | undefined>
>;
