/** What is true of every choice among constructors or literals, and of every tidy constructor pattern. */

import type { Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { mapChildren, productionOf } from "../../kit/traverse.ts";
import { builtInType } from "../../shared/built-in-types.ts";
import type { Literal } from "../../shared/core/literal.ts";
import { isDataType } from "../../shared/type-tables.ts";
import type { Grouped } from "../grouped.ts";
import type { Tidy } from "../tidy.ts";
import { isFloating } from "./constants.ts";

type Choice = Node<Grouped, "Case" | "ConstructorGroup" | "LiteralGroup"> | Node<Tidy, "PCon">;
type Branch = Literal | { readonly name: string; readonly fields: readonly unknown[] };

const CHOICES = new Set(["Case", "ConstructorGroup", "LiteralGroup", "PCon"]);
function isChoice(node: AnyNode): node is Choice {
  return CHOICES.has(node.tag);
}

/** An invariant sees no imports, so constructors are checked only if built in or declared in the module. */
export function checkAlternatives(language: Language, module: { decls: readonly AnyNode[] }, reject: Reject): void {
  const declared = new Map(
    module.decls.filter(isDataType).flatMap((type) => type.constructors.map(({ name }) => [name, type] as const)),
  );
  const arities = new Map<string, number>();
  const hasTidyPatterns = !language.grammar.productions.has("PVar");

  function checkConstructor(node: Choice, name: string, count: number): void {
    const type = declared.get(name) ?? builtInType(name);
    if (type?.form === "newtype" && hasTidyPatterns) reject(node, `no test for ${name}, a newtype's constructor`);
    for (const each of arities.has(name) ? [] : (type?.constructors ?? [])) {
      arities.set(each.name, each.context.length + each.fields.length);
    }
    if ((arities.get(name) ?? count) !== count) reject(node, `${arities.get(name)} fields for ${name}, not ${count}`);
  }

  function checkBranches(node: Choice, branches: readonly Branch[], isTotal: boolean): void {
    const seen = new Set<string>();
    for (const branch of branches) {
      const key = "name" in branch ? branch.name : branch.value;
      if (seen.has(key)) reject(node, `one branch for ${key}`);
      seen.add(key);
      if ("name" in branch) checkConstructor(node, branch.name, branch.fields.length);
      else if (node.tag === "Case" && (isFloating(branch) || branch.kind === "string")) {
        reject(node, `an equality test, since no Case can switch on a ${branch.kind}`);
      }
    }
    const [first] = branches;
    if (!isTotal || !first) return;
    const siblings = "name" in first ? (declared.get(first.name) ?? builtInType(first.name))?.constructors : undefined;
    if (!("name" in first) || seen.size < (siblings?.length ?? 0)) reject(node, "a fallback for the other values");
  }

  function check(node: AnyNode): AnyNode {
    if (isChoice(node)) {
      if (node.tag === "PCon") checkConstructor(node, node.name, node.dictionaries.length + node.args.length);
      else if (node.tag === "Case") checkBranches(node, node.alts, !node.fallback);
      else checkBranches(node, node.branches, false);
    }
    return mapChildren(productionOf(language.grammar, node), node, check, undefined);
  }
  for (const decl of module.decls) check(decl);
}
