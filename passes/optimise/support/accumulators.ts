/**
 * Which parameter is a product that the function builds anew for each call of itself, and so is worth taking apart.
 *
 * A wrapper opens it before the body has run, and Core has no types to say that it is that product on every path.
 * With a GADT it need not be. So either the body opens it before anything can fail, or every caller is seen to pass one.
 */
import {
  type Bind,
  branchesOf,
  type Expr,
  isVariable,
  type Lambda,
  splitCall,
  subexpressions,
} from "../../../ir/optimise/support/syntax.ts";
import { tailsOf } from "../../../ir/optimise/support/tails.ts";
import type { Constructor } from "../../../ir/shared/type-syntax.ts";
import type { Declarations } from "../../shared/declarations.ts";

const MOST_FIELDS = 8;

/** What some code says about a function: the arguments at each mention of it, and what its variables stand for. */
class Survey {
  readonly calls: (readonly Expr[])[] = [];
  readonly #values = new Map<string, Expr>();

  add(expr: Expr, callee: string): this {
    const { fn, args } = splitCall(expr);
    if (isVariable(fn, callee)) this.calls.push(args);
    if (expr.tag === "Let") this.#values.set(expr.binding.name, expr.binding.rhs);
    if (expr.tag === "Case") this.#values.set(expr.binder, expr.scrutinee);
    for (const below of isVariable(fn, callee) ? args : subexpressions(expr)) this.add(below, callee);
    return this;
  }

  /** The expressions whose value `expr` may have. */
  sourcesOf(expr: Expr | undefined): Set<Expr | undefined> {
    const [open, sources] = [new Set([expr]), new Set<Expr | undefined>()];
    for (const each of open) {
      for (const tail of each ? tailsOf(each) : [each]) {
        const value = tail?.tag === "Var" ? this.#values.get(tail.name) : undefined;
        if (value) open.add(value);
        else sources.add(tail);
      }
    }
    return sources;
  }
}

/** Whether every path opens `param` as `product`, having evaluated nothing but the variables that are `safe`. */
function opensFirst(expr: Expr, param: string, product: string, safe: ReadonlySet<string>): boolean {
  if (expr.tag === "Let" || expr.tag === "LetRec" || expr.tag === "Join")
    return opensFirst(expr.body, param, product, safe);
  if (expr.tag !== "Case" || expr.scrutinee.tag !== "Var" || !safe.has(expr.scrutinee.name)) return false;
  const [alt] = expr.alts;
  const isParam = expr.scrutinee.name === param;
  if (isParam && alt) return alt.tag === "ConAlt" && alt.name === product;
  const [next, known] = [isParam ? expr.binder : param, new Set(safe).add(expr.binder)];
  return branchesOf(expr).every((branch) => opensFirst(branch, next, product, known));
}

/** For each parameter, its constructor if it is to be taken apart. `users` is all other code that can call a local. */
export function accumulatorsOf(
  { name, rhs, strictIn = [] }: Bind & { readonly rhs: Lambda },
  users: readonly Expr[] | undefined,
  declarations: Declarations,
): (Constructor | undefined)[] {
  const survey = new Survey().add(rhs.body, name);
  const strict = new Set(rhs.params.filter((_, i) => strictIn[i]));
  const passed = (i: number) => survey.calls.flatMap((args) => [...survey.sourcesOf(args[i])]);
  const products = rhs.params.map((param, i) => {
    const built = strict.has(param) ? passed(i).find((source) => source?.tag === "Build") : undefined;
    const type = built && built.args.length > 0 && built.args.length <= MOST_FIELDS && declarations.typeOf(built.name);
    return type && type.form === "data" && type.constructors.length === 1 ? type.constructors[0] : undefined;
  });
  if (products.some(Boolean)) for (const user of users ?? []) survey.add(user, name);
  return rhs.params.map((param, i) => {
    const product = products[i];
    if (!product || opensFirst(rhs.body, param, product.name, strict)) return product;
    const isProduct = (source: Expr | undefined): boolean =>
      source?.tag === "Build" ? source.name === product.name : isVariable(source, param);
    return users && passed(i).every(isProduct) ? product : undefined;
  });
}
