/**
 * Which variables surely hold a value, and not a thunk. Passes rely on this rule, and the emitter honours it:
 *
 *     the binder of a case, an unlifted parameter, and a field whose layout is "evaluated"
 *     a let of a lambda, a constructor, a number or another such variable
 *     a parameter of a join point to which every jump gives a value
 *     a global that is a lambda, a number, or a constructor applied to atoms
 */
import type { Language } from "../../kit/language.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { forEachChild } from "../../kit/traverse.ts";
import type { Core } from "../../optimise/core.ts";
import type { Declarations } from "../declarations.ts";
import { isGlobal } from "../names.ts";

/** The forms that a language shares with Core are read as Core's. */
export function isForm<Tag extends Node<Core>["tag"]>(
  node: AnyNode,
  tag: Tag,
): node is Extract<Node<Core>, { tag: Tag }> {
  return node.tag === tag;
}

export function isBuiltAsValue(expr: AnyNode): boolean {
  return expr.tag === "Lambda" || expr.tag === "Build" || (isForm(expr, "Lit") && expr.kind !== "string");
}

/** The locals of one definition that hold values. Binders are unique, so one set serves all of it. */
export class Values {
  readonly locals = new Set<string>();
  readonly #joins = new Map<string, readonly string[]>();
  readonly #language: Language;
  readonly #declarations: Declarations;
  readonly #isGlobalValue: (name: string) => boolean;

  constructor(language: Language, declarations: Declarations, isGlobalValue: (name: string) => boolean) {
    this.#language = language;
    this.#declarations = declarations;
    this.#isGlobalValue = isGlobalValue;
  }

  has(name: string): boolean {
    return this.locals.has(name) || (isGlobal(name) && this.#isGlobalValue(name));
  }

  isValue(expr: AnyNode): boolean {
    return isForm(expr, "Var") ? this.has(expr.name) : isBuiltAsValue(expr);
  }

  /** Finds the values in `root`. `visit` sees each node when those that are in scope there have been found. */
  learnFrom(root: AnyNode, visit?: (node: AnyNode) => void): this {
    const descend = (node: AnyNode): void => {
      visit?.(node);
      if (node.tag === "Var") return;
      this.#note(node);
      // A join point's jumps are seen before its code.
      if (isForm(node, "Join")) for (const part of [node.body, node.rhs]) descend(part);
      else forEachChild(this.#language, node, descend);
    };
    descend(root);
    return this;
  }

  #note(node: AnyNode): void {
    const { locals } = this;
    if (isForm(node, "Case")) locals.add(node.binder);
    else if (isForm(node, "Lambda")) for (const param of node.unlifted ?? []) locals.add(param);
    else if (isForm(node, "Let")) {
      if (this.isValue(node.binding.rhs)) locals.add(node.binding.name);
    } else if (isForm(node, "LetRec")) {
      for (const { name, rhs } of node.bindings) if (isBuiltAsValue(rhs)) locals.add(name);
    } else if (isForm(node, "ConAlt")) {
      // Where a program is checked without its imports, their fields get the benefit of the doubt.
      const layout = this.#declarations.findConstructor(node.name)?.layout;
      for (const [i, field] of node.fields.entries()) if (layout?.[i] !== "lazy") locals.add(field);
    } else if (isForm(node, "Join")) {
      this.#joins.set(node.label, node.params);
      for (const param of node.params) locals.add(param);
    } else if (isForm(node, "Jump")) {
      for (const [i, param] of this.#joins.get(node.label)?.entries() ?? []) {
        const arg = node.args[i];
        if (!arg || !this.isValue(arg)) locals.delete(param);
      }
    }
  }
}
