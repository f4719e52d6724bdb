/** What is true of a program while its matches are being compiled, from NoLazyPatterns to NoGroups. */

import type { Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { mapChildren, productionOf } from "../../kit/traverse.ts";
import { inWrittenOrder } from "../../records/support/written-order.ts";
import { checkCounts } from "../../shared/core/check-counts.ts";
import { type Invariants, invariantsOf } from "../../shared/core/invariants.ts";
import { isGlobal } from "../../shared/names.ts";
import type { Grouped } from "../grouped.ts";
import type { Tidy } from "../tidy.ts";
import type { TidyLiterals } from "../tidy-literals.ts";

type AnyModule = { readonly decls: readonly AnyNode[] };
type Pattern = Node<TidyLiterals, "Pattern"> | Node<Tidy, "Pattern">;
type Code = Node<Grouped, "Expr" | "Alt"> | Node<Tidy, "Matrix">;

export function matchInvariants(language: () => Language): Invariants {
  return invariantsOf(language, [checkScopesAndFailures, checkCounts]);
}

const FALLIBLE = new Set(["Fail", "Matrix", "ConstructorGroup", "LiteralGroup", "OverloadedGroup", "NPlusKGroup"]);

/** Locals are in scope and bound once, and whatever can fail is in a tail position that has something to try next. */
function checkScopesAndFailures({ grammar }: Language, module: AnyModule, reject: Reject): void {
  const isCode = (node: AnyNode): node is Code => ["Expr", "Alt"].includes(productionOf(grammar, node).sort);
  const inScope = new Set<string>();
  const everBound = new Set<string>();
  const stack: string[] = [];

  function bind(node: AnyNode, names: readonly string[]): void {
    for (const name of names) {
      if (everBound.has(name)) reject(node, `a binder other than ${name}, which this definition binds already`);
      everBound.add(name);
      inScope.add(name);
      stack.push(name);
    }
  }

  function use(node: AnyNode, name: string): void {
    if (!inScope.has(name) && !isGlobal(name)) reject(node, `a variable in scope, not ${name}`);
  }

  function leaveScopes(depth: number): void {
    for (const name of stack.splice(depth)) inScope.delete(name);
  }

  function checkUnder(node: AnyNode, names: readonly string[], body: AnyNode, mayFail: boolean): void {
    const depth = stack.length;
    bind(node, names);
    check(body, mayFail);
    leaveScopes(depth);
  }

  function checkOperands(node: AnyNode, except?: AnyNode): void {
    mapChildren(
      productionOf(grammar, node),
      node,
      (child) => (child === except ? child : check(child, false)),
      undefined,
    );
  }

  /** A pattern's variables stay in scope for all that is matched after it. */
  function checkPattern(pattern: Pattern): void {
    if ("names" in pattern) bind(pattern, pattern.names ?? []);
    if (pattern.tag === "PVar" || pattern.tag === "PAs" || pattern.tag === "PNPlusK") bind(pattern, [pattern.name]);
    if (pattern.tag === "PCon") {
      bind(pattern, pattern.dictionaries);
      for (const [, arg] of inWrittenOrder<Pattern>(pattern)) checkPattern(arg);
    } else if (pattern.tag === "PLet") {
      for (const { name, rhs } of pattern.bindings) {
        check(rhs, false);
        bind(pattern, [name]);
      }
    } else if ("items" in pattern) {
      for (const item of pattern.items) checkPattern(item);
    } else if ("pattern" in pattern) {
      checkOperands(pattern, pattern.pattern);
      checkPattern(pattern.pattern);
    } else checkOperands(pattern);
  }

  function checkCode(node: Code, mayFail: boolean): void {
    if (FALLIBLE.has(node.tag) && !mayFail) reject(node, "an enclosing Else or row to go on with after a failure");
    if ("subject" in node) use(node, node.subject);
    switch (node.tag) {
      case "Var":
        use(node, node.name);
        break;
      case "Lambda":
        checkUnder(node, node.params, node.body, false);
        break;
      case "Let":
        check(node.binding.rhs, false);
        checkUnder(node, [node.binding.name], node.body, mayFail);
        break;
      case "LetRec":
        bind(
          node,
          node.bindings.map(({ name }) => name),
        );
        checkOperands(node, node.body);
        checkUnder(node, [], node.body, mayFail);
        break;
      case "Case":
        check(node.scrutinee, false);
        bind(node, [node.binder]);
        for (const branch of [...node.alts, ...(node.fallback ? [node.fallback] : [])]) check(branch, mayFail);
        break;
      case "Else":
        for (const [i, each] of node.alternatives.entries()) check(each, mayFail || i < node.alternatives.length - 1);
        break;
      case "Matrix":
        for (const subject of node.subjects) use(node, subject);
        for (const row of node.rows) {
          const depth = stack.length;
          for (const pattern of row.patterns) checkPattern(pattern);
          check(row.body, true);
          leaveScopes(depth);
        }
        break;
      case "ConstructorGroup":
      case "LiteralGroup":
        for (const branch of node.branches)
          checkUnder(node, "fields" in branch ? branch.fields : [], branch.body, mayFail);
        break;
      default:
        checkOperands(node, "body" in node ? node.body : undefined);
        if ("body" in node) checkUnder(node, bindersOf(node), node.body, mayFail);
    }
  }

  function check(node: AnyNode, mayFail: boolean): AnyNode {
    const depth = stack.length;
    if (isCode(node)) checkCode(node, mayFail);
    else checkOperands(node);
    leaveScopes(depth);
    return node;
  }

  for (const decl of module.decls) {
    everBound.clear();
    check(decl, false);
  }
}

function bindersOf(node: Code): readonly string[] {
  if (node.tag === "ConAlt") return node.fields;
  return node.tag === "NPlusKGroup" ? [node.difference] : node.tag === "ViewGroup" ? [node.result] : [];
}
