/** What is true of every Core program, and of any language that shares Core's binding forms. */

import type { Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { mapChildren, productionOf } from "../../kit/traverse.ts";
import type { Core } from "../../optimise/core.ts";
import type { Expr } from "../../optimise/support/syntax.ts";
import { moduleOf } from "../names.ts";

type Labels = ReadonlyMap<string, number>;
const NO_LABELS: Labels = new Map();

const BINDING_FORMS = new Set(["Var", "Lambda", "Let", "LetRec", "Case", "Join", "Jump", "ConAlt", "LitAlt"]);
function isBindingForm(node: AnyNode): node is Expr | Node<Core, "Alt"> {
  return BINDING_FORMS.has(node.tag);
}

function isDefine(node: AnyNode): node is Node<Core, "Define"> {
  return node.tag === "Define";
}

/** An import defines a name, and so does an export once it has been given one. */
function isNamedForeign(node: AnyNode): node is AnyNode & { readonly name: string } {
  return (node.tag === "ForeignImport" || node.tag === "ForeignExport") && "name" in node;
}

/** Variables are in scope, no definition binds a name twice, and jumps are saturated and in tail position. */
export function checkScopes(
  language: Language,
  module: { name: string; decls: readonly AnyNode[] },
  reject: Reject,
): void {
  const globals = new Set(module.decls.filter(isNamedForeign).map((decl) => decl.name));
  for (const decl of module.decls.filter(isDefine)) {
    if (globals.has(decl.binding.name)) reject(decl, `one definition of ${decl.binding.name}`);
    globals.add(decl.binding.name);
  }
  const isVisibleGlobal = (name: string): boolean =>
    globals.has(name) || (moduleOf(name) ?? module.name) !== module.name;
  const inScope = new Set<string>();
  const everBound = new Set<string>();

  function binding(node: AnyNode, names: readonly string[], checkBelow: () => void): void {
    for (const name of names) {
      if (everBound.has(name)) reject(node, `a binder other than ${name}, which this definition binds already`);
      everBound.add(name);
      inScope.add(name);
    }
    checkBelow();
    for (const name of names) inScope.delete(name);
  }

  function check(node: AnyNode, labels: Labels): AnyNode {
    const checkChildren = (inner: Labels): unknown =>
      mapChildren(productionOf(language.grammar, node), node, check, inner);
    if (!isBindingForm(node)) {
      checkChildren(NO_LABELS);
      return node;
    }
    switch (node.tag) {
      case "Var":
        if (!inScope.has(node.name) && !isVisibleGlobal(node.name))
          reject(node, `a variable in scope, not ${node.name}`);
        break;
      case "Lambda":
        if (node.params.length === 0) reject(node, "at least one parameter");
        binding(node, node.params, () => check(node.body, NO_LABELS));
        break;
      case "Let":
        check(node.binding.rhs, NO_LABELS);
        binding(node, [node.binding.name], () => check(node.body, labels));
        break;
      case "LetRec":
        binding(
          node,
          node.bindings.map(({ name }) => name),
          () => {
            for (const { rhs } of node.bindings) check(rhs, NO_LABELS);
            check(node.body, labels);
          },
        );
        break;
      case "Case":
        check(node.scrutinee, NO_LABELS);
        binding(node, [node.binder], () => {
          for (const branch of [...node.alts, ...(node.fallback ? [node.fallback] : [])]) check(branch, labels);
        });
        break;
      case "ConAlt":
        binding(node, node.fields, () => check(node.body, labels));
        break;
      case "Join": {
        const inner = new Map(labels).set(node.label, node.params.length);
        binding(node, [node.label], () => check(node.body, inner));
        binding(node, node.params, () => check(node.rhs, labels));
        break;
      }
      case "Jump":
        if (labels.get(node.label) !== node.args.length)
          reject(node, `a saturated jump in a tail position of the join point ${node.label}`);
        checkChildren(NO_LABELS);
        break;
      default:
        checkChildren(labels);
    }
    return node;
  }

  for (const decl of module.decls) {
    everBound.clear();
    check(decl, NO_LABELS);
  }
}
