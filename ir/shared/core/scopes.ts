/** How Core binds its names. The languages that lead up to Core share these rules from the first join point on. */
import { scopeFaults } from "../../kit/binding/check.ts";
import type { Scoping } from "../../kit/binding/scoping.ts";
import type { Language, Reject } from "../../kit/language.ts";
import type { AnyNode } from "../../kit/node.ts";
import type { Core } from "../../optimise/core.ts";
import { moduleOf } from "../names.ts";
import { checkJumps } from "./jumps.ts";

export type CoreSpace = "variable" | "label";

export function isImported(name: string, module: { readonly name: string }): boolean {
  return (moduleOf(name) ?? module.name) !== module.name;
}

/**
 * A language asks for the check among its invariants, which are not inherited. So a user's extension of Core may have
 * binding forms that it does not declare.
 */
export const coreSpaces = {
  variable: { reference: "Var", unique: true, external: isImported, verified: false },
  label: { unique: true, verified: false },
} satisfies Scoping<Core, CoreSpace>["spaces"];

export const coreForms = {
  Module: { decls: { scope: ["decls"] } },
  Define: { binding: { exported: true } },
  Bind: { name: { binds: "variable", exported: true } },
  Var: { name: { uses: "variable" } },
  Lambda: { params: { binds: "variable", scope: ["body"] } },
  Let: { binding: { scope: ["body"] } },
  LetRec: { bindings: { scope: ["bindings", "body"] } },
  Case: { binder: { binds: "variable", scope: ["alts", "fallback"] } },
  ConAlt: { fields: { binds: "variable", scope: ["body"] } },
  Join: { label: { binds: "label", scope: ["body"] }, params: { binds: "variable", scope: ["rhs"] } },
  Jump: { label: { uses: "label" } },
} satisfies Scoping<Core, CoreSpace>["forms"];

/** Names are in scope, and no definition binds one twice. */
export function checkNames(language: Language, module: AnyNode, reject: Reject): void {
  for (const { node, expected } of scopeFaults(language, module as never)) reject(node, expected);
}

/** What is true of every program that has Core's binding forms. */
export function checkScopes(language: Language, module: AnyNode, reject: Reject): void {
  checkNames(language, module, reject);
  checkJumps(language, module, reject);
}
