/** What the signatures and pragmas of one block say about the names that it defines. */

import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Node } from "../../../ir/kit/node.ts";
import type { Binder } from "../../../ir/parse/support/binders.ts";
import type { Exported } from "../../../ir/rename/exported.ts";
import type { Context } from "../../kit/context.ts";
import { reportRepeats } from "./repeats.ts";

type Decl = Node<Exported, "Decl">;
type Describing = "Signature" | "KindSignature" | "Inline" | "Fixity";

export type Descriptions = { readonly [Tag in Describing]: ReadonlyMap<string, Node<Exported, Tag>> };

const NOUNS = {
  Signature: "type signature",
  KindSignature: "kind signature",
  Inline: "pragma",
  Fixity: "fixity declaration",
};

/** `describable` gives the names that each sort of description may be about. */
export function descriptionsIn(
  decls: readonly Decl[],
  describable: (tag: Describing) => readonly string[],
  context: Context,
): Descriptions {
  function table<D extends Node<Exported, Describing>>(found: readonly D[]): Map<string, D> {
    const [first] = found;
    if (!first) return new Map();
    const [noun, allowed] = [NOUNS[first.tag], new Set(describable(first.tag))];
    const mentions = found.flatMap((decl) => namesIn(decl).map((name) => ({ name, span: decl.span, decl })));
    reportRepeats(mentions, "duplicate-signature", `has a second ${noun}.`, context);
    for (const mention of mentions) if (!allowed.has(mention.name)) reportOrphan(mention, noun, allowed, context);
    return new Map(mentions.map(({ name, decl }) => [name, decl]));
  }
  return {
    Signature: table(decls.filter((decl) => decl.tag === "Signature")),
    KindSignature: table(decls.filter((decl) => decl.tag === "KindSignature")),
    Inline: table(decls.filter((decl) => decl.tag === "Inline")),
    Fixity: table(decls.filter((decl) => decl.tag === "Fixity")),
  };
}

function namesIn(decl: Node<Exported, Describing>): readonly string[] {
  return "names" in decl ? decl.names : [decl.name];
}

function reportOrphan(mention: Binder, noun: string, defined: Iterable<string>, context: Context): void {
  const { name } = mention;
  context.error(
    mention,
    "missing-binding",
    `\`${name}\` has a ${noun}, but no definition beside it.${didYouMean(name, defined)}`,
  );
}
