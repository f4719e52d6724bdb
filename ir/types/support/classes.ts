/** What is known of a class or an instance from outside, in whichever language it was declared. */

import type { AnyNode, Node } from "../../kit/node.ts";
import { required } from "../../kit/required.ts";
import type { Type, TypeBinder } from "../../shared/type-syntax.ts";
import { splitTypeApp, typeCon, typeVar } from "../../shared/types.ts";
import type { Desugared } from "../../sugar/desugared.ts";

type ClassHeading = Omit<Node<Desugared, "Class">, "defaults">;
export type ClassDecl = ClassHeading & { readonly defaults: readonly (AnyNode & { readonly name?: string })[] };

/** `defaults` are the methods that have one. */
export type ClassSummary = ClassHeading & { readonly defaults: readonly string[] };

export type InstanceHeading = Pick<Node<Desugared, "Instance">, "tag" | "variables" | "context" | "head" | "overlap">;

export type InstanceSummary = Omit<InstanceHeading, "tag"> & { readonly name: string };

export function isClass(decl: AnyNode): decl is ClassDecl {
  return decl.tag === "Class";
}

export function isInstance(decl: AnyNode): decl is InstanceHeading {
  return decl.tag === "Instance";
}

export function summariseClass(decl: ClassDecl): ClassSummary {
  return { ...decl, defaults: decl.defaults.flatMap((binding) => binding.name ?? []) };
}

/** For the head of an instance. Any other constraint may start with a variable. */
export function classOf(head: Type): string {
  return required(splitTypeApp(head).name, "a class at the head of an instance");
}

/** `C a b` for `class C a b`. */
export function ownConstraint({ name, parameters }: { name: string; parameters: readonly TypeBinder[] }): Type {
  return typeCon(name, ...parameters.map((binder) => typeVar(binder.name)));
}

/** A method's type as its callers see it. */
export function methodType(owner: ClassHeading, type: Type): Type {
  return { tag: "Forall", variables: owner.parameters, context: [ownConstraint(owner)], body: type };
}
