/** What known-case has learnt about the variables of one definition, on its way down. */
import {
  type Build,
  type Expr,
  isAtom,
  type Lit,
  type Module,
  type Var,
  variable,
} from "../../../ir/optimise/support/syntax.ts";
import type { Context } from "../../kit/context.ts";
import { type Definitions, definitionsOf } from "../../shared/definitions.ts";

/** Sets `key` during `work` alone. Copying the map at each branch would take quadratic time. */
function during<T>(map: Map<string, Expr>, key: string, value: Expr, work: () => T): T {
  const before = map.get(key);
  map.set(key, value);
  const result = work();
  if (before) map.set(key, before);
  else map.delete(key);
  return result;
}

export class Knowledge {
  readonly #definitions: Definitions;
  readonly #aliases = new Map<string, Expr>();
  /** Each is a literal, or a constructor applied to atoms. */
  readonly #shapes = new Map<string, Expr>();
  readonly #evaluated = new Set<string>();

  constructor(context: Context<Module>) {
    this.#definitions = definitionsOf(context);
  }

  resolve(node: Var): Expr {
    const atom = this.#aliases.get(node.name);
    return atom?.tag === "Var" ? this.resolve(atom) : (atom ?? node);
  }

  alias(name: string, atom: Expr): this {
    this.#aliases.set(name, atom);
    return this;
  }

  markEvaluated(names: readonly string[]): void {
    for (const name of names) this.#evaluated.add(name);
  }

  isEvaluated(expr: Expr): boolean {
    if (expr.tag !== "Var") return isAtom(expr);
    return this.#evaluated.has(expr.name) || this.#definitions.summary(expr.name)?.isValue === true;
  }

  shapeOf(atom: Expr): Lit | Build | undefined {
    const shape = atom.tag === "Var" ? (this.#shapes.get(atom.name) ?? this.#globalValue(atom.name)) : atom;
    return shape?.tag === "Lit" || shape?.tag === "Build" ? shape : undefined;
  }

  #globalValue(name: string): Expr | undefined {
    const global = this.#definitions.summary(name);
    const isData = global?.isValue && global.params.length === 0 && global.inline !== "never";
    return isData ? this.#definitions.unfolding(name) : undefined;
  }

  assuming<T>(name: string, shape: Expr, work: () => T): T {
    return during(this.#shapes, name, shape, work);
  }

  /** Runs `work` on the branches of a case, giving it the one name by which they know the value. */
  whileExamined<T>(scrutinee: Expr, binder: string, work: (name: string) => T): T {
    this.#evaluated.add(binder);
    if (scrutinee.tag !== "Var") return work(binder);
    if (!this.isEvaluated(scrutinee))
      return during(this.#aliases, scrutinee.name, variable(binder), () => work(binder));
    this.alias(binder, scrutinee);
    return work(scrutinee.name);
  }
}
