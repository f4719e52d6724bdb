/** `foldMap` could be had from `foldr`, but then it would nest every `<>` to the right, unlike the value itself. */
import { Requested } from "../../ir/derive/requested.ts";
import { foldable, monoid } from "../../ir/derive/support/names.ts";
import { binder, call, clause, lambda, variable } from "../../ir/parse/support/build.ts";
import { Derivable } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";
import { type Derivation, deriving, type Expr, type Method, method } from "./support/derivation.ts";
import { containersOf, forInner, opened, type Part, type Product, productsOf } from "./support/positions.ts";

export const deriveFoldable = definePass({
  name: "derive-foldable",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Foldable that were asked for.",
  rule: "data T a = B Int a [a]   ⇒   foldr f z t = case t of B n x xs -> f x (foldr f z xs); foldMap f t = …",
  cases: {
    Derive: deriving(
      Derivable.Foldable,
      (derivation) => {
        const products = productsOf(derivation);
        return [foldr(products, derivation), foldMap(products, derivation)];
      },
      containersOf,
    ),
  },
});

function foldr(products: readonly Product[], derivation: Derivation): Method {
  const { fresh } = derivation.context;
  const [name, f, end, whole] = [foldable("foldr"), fresh("f"), fresh("z"), fresh("t")];
  function folded(rest: Expr, { position, value }: Part): Expr {
    if (position.kind === "here") return call(f, value, rest);
    if (position.kind === "product")
      return opened(value, [position], derivation, (_, parts) => parts.reduceRight(folded, rest));
    if (position.kind !== "container") return rest;
    if (position.inner.kind === "here") return call(name, variable(f), rest, value);
    const [x, after] = [fresh("x"), fresh("z")];
    return call(
      name,
      lambda([x, after], folded(variable(after), { position: position.inner, value: variable(x) })),
      rest,
      value,
    );
  }
  const body = opened(variable(whole), products, derivation, (_, parts) => parts.reduceRight(folded, variable(end)));
  return method(name, [clause([f, end, whole].map(binder), products.length > 0 ? body : variable(end))]);
}

function foldMap(products: readonly Product[], derivation: Derivation): Method {
  const { fresh } = derivation.context;
  const [name, f, whole, empty] = [foldable("foldMap"), fresh("f"), fresh("t"), variable(monoid("mempty"))];
  function combined(_: Product, parts: readonly Part[]): Expr {
    const summaries = parts.filter(({ position }) => position.kind !== "absent").map(summary);
    return summaries.length === 0 ? empty : summaries.reduceRight((rest, each) => call(monoid("mappend"), each, rest));
  }
  function summary({ position, value }: Part): Expr {
    if (position.kind === "product") return opened(value, [position], derivation, combined);
    if (position.kind !== "container") return call(f, value);
    return call(name, forInner(position.inner, f, derivation, summary), value);
  }
  return method(name, [
    clause(
      [f, whole].map(binder),
      products.length > 0 ? opened(variable(whole), products, derivation, combined) : empty,
    ),
  ]);
}
