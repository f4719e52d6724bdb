/**
 * What GADT constructors have revealed about types. Every type variable may be bound, even one from a signature:
 * the question is not whether two types are equal, but whether some caller could make them so.
 */
import type { Type } from "../../../ir/shared/type-syntax.ts";
import type { Declarations } from "../../shared/declarations.ts";

export class Equalities {
  readonly #bindings = new Map<string, Type>();
  readonly #declarations: Declarations;
  /** The bound variables, oldest first. */
  readonly #trail: string[] = [];

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  get size(): number {
    return this.#trail.length;
  }

  /** Forgets all but the first `size` bindings. */
  truncate(size: number): void {
    for (const name of this.#trail.splice(size)) this.#bindings.delete(name);
  }

  /** The name of the type constructor at the head of `type`, if that is known. */
  headOf(type: Type): string | undefined {
    let head = this.#resolve(this.#declarations.expandSynonyms(type));
    while (head.tag === "TypeApp") head = this.#resolve(head.fn);
    return head.tag === "TypeCon" ? head.name : undefined;
  }

  /** False if the two can never be equal. */
  assume(left: Type, right: Type): boolean {
    return this.#unify(this.#declarations.expandSynonyms(left), this.#declarations.expandSynonyms(right));
  }

  #unify(left: Type, right: Type): boolean {
    const [a, b] = [this.#resolve(left), this.#resolve(right)];
    if (a === b || [a, b].some(({ tag }) => tag === "TypeWildcard" || tag === "Forall")) return true;
    if (a.tag === "TypeVar") return this.#bind(a.name, b);
    if (b.tag === "TypeVar") return this.#bind(b.name, a);
    if (a.tag === "TypeApp" && b.tag === "TypeApp") return this.#unify(a.fn, b.fn) && this.#unify(a.arg, b.arg);
    if (a.tag === "TypeString" && b.tag === "TypeString") return a.value === b.value;
    return a.tag === "TypeCon" && b.tag === "TypeCon" && a.name === b.name;
  }

  #bind(name: string, type: Type): boolean {
    if (this.#occurs(name, type)) return type.tag === "TypeVar";
    this.#bindings.set(name, type);
    this.#trail.push(name);
    return true;
  }

  #occurs(name: string, within: Type): boolean {
    const type = this.#resolve(within);
    if (type.tag === "TypeApp") return this.#occurs(name, type.fn) || this.#occurs(name, type.arg);
    return type.tag === "TypeVar" && type.name === name;
  }

  #resolve(type: Type): Type {
    const next = type.tag === "Kinded" ? type.type : type.tag === "TypeVar" && this.#bindings.get(type.name);
    return next ? this.#resolve(next) : type;
  }
}
