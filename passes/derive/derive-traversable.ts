/** Only the fields that hold the parameter are effects. The others go straight into the new value. */
import { Requested } from "../../ir/derive/requested.ts";
import { base, traversable } from "../../ir/derive/support/names.ts";
import { binder, call, clause, lambda, variable } from "../../ir/parse/support/build.ts";
import { Base, Derivable } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";
import { construct } from "./support/constructors.ts";
import { type Derivation, deriving, type Expr, type Method, method } from "./support/derivation.ts";
import { containersOf, forInner, opened, type Part, type Product, productsOf } from "./support/positions.ts";

export const deriveTraversable = definePass({
  name: "derive-traversable",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Traversable that were asked for.",
  rule: "data T a = B Int a [a]   ⇒   traverse f t = case t of B n x xs -> liftA2 (\\y ys -> B n y ys) (f x) (traverse f xs)",
  cases: { Derive: deriving(Derivable.Traversable, traversableMethods, containersOf) },
});

function traversableMethods(derivation: Derivation): Method[] {
  const { fresh } = derivation.context;
  const [name, f, whole] = [traversable("traverse"), fresh("f"), fresh("t")];
  function rebuilt(product: Product, parts: readonly Part[]): Expr {
    const named = parts.map((part) => ({ part, result: part.position.kind === "absent" ? undefined : fresh("b") }));
    const value = construct(
      product.name,
      named.map(({ part, result }) => (result ? variable(result) : part.value)),
    );
    const [first, second, ...others] = named.flatMap(({ part, result }) => (result ? [effect(part)] : []));
    if (!first) return call(Base.pure, value);
    const build = lambda(
      named.flatMap(({ result }) => result ?? []),
      value,
    );
    if (!second) return call(Base.fmap, build, first);
    return others.reduce<Expr>((sofar, next) => call(Base.ap, sofar, next), call(base("liftA2"), build, first, second));
  }
  function effect({ position, value }: Part): Expr {
    if (position.kind === "product") return opened(value, [position], derivation, rebuilt);
    if (position.kind !== "container") return call(f, value);
    return call(name, forInner(position.inner, f, derivation, effect), value);
  }
  const products = productsOf(derivation);
  const body = opened(variable(whole), products, derivation, rebuilt);
  return [method(name, [clause([binder(f), binder(whole)], products.length > 0 ? body : call(Base.pure, body))])];
}
