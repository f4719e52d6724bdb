/**
 * Grouping leaves `let x = arg` wherever a row named a value. Each such alias is replaced by what it stands for.
 *
 * The compiler had to make up `arg` because rows may disagree about its name. Where they all agree, the user's name
 * is the one that survives, so `twice f x = f (f x)` ends as `\f x -> f (f x)`.
 */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { NoFailures } from "../../ir/match/no-failures.ts";
import { isPlaceholder } from "../../ir/shared/made-up-names.ts";
import { displayName, isGlobal } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Rename = (name: string) => string;

export const inlineAliases = defineTopDownPass({
  name: "inline-aliases",
  from: NoFailures,
  to: NoFailures,
  summary: "Removes each let that only renames a variable, keeping the user's name where all rows agree on it.",
  rule: "\\arg -> let x = arg in f x  ⇒  \\x -> f x",
  environment: (): Rename => (name) => name,
  cases: {
    Define: (define, _, walk) => walk.children(define, chooseNames(define)),
    ForeignExport: (decl, _, walk) => walk.children(decl, chooseNames(decl)),
    Var: (node, rename) => (rename(node.name) === node.name ? node : { ...node, name: rename(node.name) }),
    Lambda: (node, rename, walk) => ({ ...walk.children(node, rename), params: node.params.map(rename) }),
    Case: (node, rename, walk) => ({ ...walk.children(node, rename), binder: rename(node.binder) }),
    ConAlt: (node, rename, walk) => ({ ...walk.children(node, rename), fields: node.fields.map(rename) }),
    Bind: (node, rename, walk) => ({ ...walk.children(node, rename), name: rename(node.name) }),
    Let: (node, rename, walk) => (aliasedBy(node) ? walk(node.body, rename) : walk.children(node, rename)),
  },
});

function aliasedBy({ binding: { rhs } }: Node<NoFailures, "Let">): string | undefined {
  return rhs.tag === "Var" && !isGlobal(rhs.name) ? rhs.name : undefined;
}

function chooseNames(decl: Node<NoFailures, "Decl">): Rename {
  const originals = new Map<string, string>();
  const suggestions = new Map<string, string[]>();
  forEachNode(NoFailures, decl, (node) => {
    const target = node.tag === "Let" && aliasedBy(node);
    if (!target) return;
    const [alias, original] = [node.binding.name, originals.get(target) ?? target];
    originals.set(alias, original);
    if (target !== original || !isPlaceholder(original) || isPlaceholder(alias)) return;
    const names = suggestions.get(original) ?? [];
    suggestions.set(original, names);
    names.push(alias);
  });
  const chosen = new Map([...suggestions].map(([original, names]) => [original, agreedName(names)]));
  return (name) => {
    const original = originals.get(name) ?? name;
    return chosen.get(original) ?? original;
  };
}

function agreedName(names: readonly string[]): string | undefined {
  return new Set(names.map(displayName)).size === 1 ? names[0] : undefined;
}
