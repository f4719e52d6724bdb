/** The code follows the type of each field down to the parameter. */
import { Requested } from "../../ir/derive/requested.ts";
import { apply, binder, call, clause, lambda, variable } from "../../ir/parse/support/build.ts";
import { Base } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";
import { construct } from "./support/constructors.ts";
import { type Derivation, deriving, type Expr, type Method, method } from "./support/derivation.ts";
import { containersOf, forInner, opened, type Part, type Product, productsOf } from "./support/positions.ts";

export const deriveFunctor = definePass({
  name: "derive-functor",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Functor that were asked for.",
  rule: "data T a = B Int a [a]   ⇒   fmap f t = case t of B n x xs -> B n (f x) (fmap f xs)",
  cases: { Derive: deriving(Base.Functor, functorMethods, containersOf) },
});

function functorMethods(derivation: Derivation): Method[] {
  const { fresh } = derivation.context;
  const [f, whole] = [fresh("f"), fresh("t")];
  const rebuilt = ({ name }: Product, parts: readonly Part[]): Expr => construct(name, parts.map(mapped));
  function mapped({ position, value }: Part): Expr {
    switch (position.kind) {
      case "absent":
        return value;
      case "here":
        return call(f, value);
      case "product":
        return opened(value, [position], derivation, rebuilt);
      case "container":
        return call(Base.fmap, forInner(position.inner, f, derivation, mapped), value);
      case "function": {
        const x = fresh("x");
        const result = apply(value, mapped({ position: position.argument, value: variable(x) }));
        return lambda([x], mapped({ position: position.result, value: result }));
      }
    }
  }
  const body = opened(variable(whole), productsOf(derivation), derivation, rebuilt);
  return [method(Base.fmap, [clause([binder(f), binder(whole)], body)])];
}
