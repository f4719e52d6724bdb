/** Where a type's last parameter occurs in a field. Functor, Foldable and Traversable each follow this to reach it. */

import { required } from "../../../ir/kit/required.ts";
import { binder, caseOf, clause, conPattern, lambda, variable } from "../../../ir/parse/support/build.ts";
import { Base, Derivable } from "../../../ir/shared/known-names.ts";
import { ARROW, displayName, tupleShape } from "../../../ir/shared/names.ts";
import type { Constructor, Type } from "../../../ir/shared/type-syntax.ts";
import { freeTypeVariables, splitTypeApp } from "../../../ir/shared/types.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { type Clause, type Derivation, type Expr, type Pattern, refuse } from "./derivation.ts";

/** A data constructor or a tuple. */
export interface Product {
  readonly kind: "product";
  readonly name: string;
  readonly parts: readonly Position[];
}

export type Position =
  | { readonly kind: "absent" | "here" }
  | { readonly kind: "container"; readonly container: Type; readonly inner: Position }
  | { readonly kind: "function"; readonly argument: Position; readonly result: Position }
  | Product;

export interface Part {
  readonly position: Position;
  readonly value: Expr;
}

const ABSENT: Position = { kind: "absent" };

function productOf(owner: Constructor, derivation: Derivation, complain: (reason: string) => void): Product {
  const parameter = required(owner.universals.at(-1), "a type parameter to map over");
  const mentions = (type: Type): boolean => freeTypeVariables(type).includes(parameter);
  const obstacle = (problem: string): Position => {
    complain(`\`${displayName(owner.name)}\` ${problem.replace("%", `\`${displayName(parameter)}\``)}`);
    return ABSENT;
  };
  const positionIn = (type: Type, isProduced: boolean): Position => {
    if (!mentions(type)) return ABSENT;
    if (type.tag === "Forall") return positionIn(type.body, isProduced);
    if (type.tag !== "TypeApp")
      return isProduced ? { kind: "here" } : obstacle("has a function that takes an % instead of giving one");
    const { name = "", args } = splitTypeApp(type);
    const [argument, result] = name === ARROW ? args : [];
    if (argument && result) {
      if (derivation.className !== Base.Functor) return obstacle("has % in the type of a function");
      return { kind: "function", argument: positionIn(argument, !isProduced), result: positionIn(result, isProduced) };
    }
    if (tupleShape(name)) return { kind: "product", name, parts: args.map((arg) => positionIn(arg, isProduced)) };
    if (mentions(type.fn)) return obstacle("has % somewhere other than as the last argument of a type");
    return { kind: "container", container: type.fn, inner: positionIn(type.arg, isProduced) };
  };
  // Folding builds no new value, so it does not mind what a constructor demands of the parameter.
  const isFixed =
    owner.equalities.some((each) => each.variable === parameter || mentions(each.type)) || owner.context.some(mentions);
  if (isFixed && derivation.className !== Derivable.Foldable) obstacle("does not work for every type %");
  const declarations = declarationsOf(derivation.context);
  return {
    kind: "product",
    name: owner.name,
    parts: owner.fields.map(({ type }) => positionIn(declarations.expandSynonyms(type), true)),
  };
}

/** One for each constructor. Reports the first reason why the class cannot be derived, if there is one. */
export function productsOf(derivation: Derivation): Product[] {
  const reasons: string[] = [];
  const products = derivation.constructors.map((each) => productOf(each, derivation, (reason) => reasons.push(reason)));
  return reasons[0] ? refuse(derivation, reasons[0]) : products;
}

/** The type constructors that the parameter is inside, which must be in the class too. */
export function containersOf(derivation: Derivation): Type[] {
  const within = (position: Position): Type[] => {
    if (position.kind === "container") return [position.container, ...within(position.inner)];
    if (position.kind === "function") return [position.argument, position.result].flatMap(within);
    return position.kind === "product" ? position.parts.flatMap(within) : [];
  };
  return derivation.constructors.flatMap((each) => within(productOf(each, derivation, () => {})));
}

/** A clause that takes a product apart. */
function opening({ name, parts }: Product, { context }: Derivation, body: (parts: Part[]) => Expr): Clause {
  const named = parts.map((position) => ({ position, local: context.fresh("a") }));
  const pattern: Pattern = conPattern(
    name,
    named.map(({ local }) => binder(local)),
  );
  return clause([pattern], body(named.map(({ position, local }) => ({ position, value: variable(local) }))));
}

/** A `case` that takes `value` apart, whichever of the products it is. */
export function opened(
  value: Expr,
  products: readonly Product[],
  derivation: Derivation,
  body: (product: Product, parts: Part[]) => Expr,
): Expr {
  return caseOf(
    "generated",
    value,
    products.map((product) => opening(product, derivation, (parts) => body(product, parts))),
  );
}

/** What to pass to a container's own method: `f` if it holds the parameter itself, or else a lambda that goes deeper. */
export function forInner(inner: Position, f: string, { context }: Derivation, visit: (part: Part) => Expr): Expr {
  if (inner.kind === "here") return variable(f);
  const x = context.fresh("x");
  return lambda([x], visit({ position: inner, value: variable(x) }));
}
