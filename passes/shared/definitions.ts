/** Looking up the binding behind a variable: a local one, one of this module, or an imported one. */
import { type Summary, summarise, summaryTable, unfoldingTable } from "../../ir/optimise/support/summaries.ts";
import { type Bind, bindingsOf, type Expr, isAtom, type Module, splitCall } from "../../ir/optimise/support/syntax.ts";
import type { Interfaces } from "../../ir/shared/interface.ts";
import { moduleOf } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { Imports } from "./services.ts";

export class Definitions {
  readonly #module: string;
  readonly #imports: Interfaces;
  readonly #bindings = new Map<string, Bind>();
  readonly #summaries = new Map<string, Summary | undefined>();
  readonly #unfoldings = new Map<string, Expr | undefined>();
  readonly #given = new Set<string>();

  constructor(module: Module, imports: Interfaces) {
    this.#module = module.name;
    this.#imports = imports;
    for (const binding of bindingsOf(module)) {
      this.add(binding);
      // Even if the original has gone, its name must not come to mean something else.
      if (binding.madeFrom) this.#given.add(binding.madeFrom.name);
    }
  }

  add(binding: Bind): void {
    this.#bindings.set(binding.name, binding);
    this.#summaries.delete(binding.name);
  }

  /** Local bindings are known during `work` alone: the next definition may use their names again. */
  withLocals<T>(bindings: readonly Bind[], work: () => T): T {
    const hidden = bindings.flatMap(({ name }) => this.#bindings.get(name) ?? []);
    for (const binding of bindings) this.add(binding);
    const result = work();
    for (const { name } of bindings) {
      this.#summaries.delete(name);
      this.#bindings.delete(name);
    }
    for (const binding of hidden) this.add(binding);
    return result;
  }

  summary(name: string): Summary | undefined {
    const known = this.#summaries.get(name);
    if (known) return known;
    if (!this.#summaries.has(name)) {
      const binding = this.#bindings.get(name);
      if (binding) this.#summaries.set(name, summarise(binding));
      else if (this.isImported(name)) this.#summaries.set(name, this.#imports.find(summaryTable, name));
    }
    return this.#summaries.get(name);
  }

  unfolding(name: string): Expr | undefined {
    const binding = this.#bindings.get(name);
    if (binding) return binding.rhs;
    if (!this.#unfoldings.has(name) && this.isImported(name))
      this.#unfoldings.set(name, this.#imports.find(unfoldingTable, name));
    return this.#unfoldings.get(name);
  }

  /** A name for a new global: `name`, with primes if that is taken. From now on it is. */
  unused(name: string): string {
    if (this.#given.has(name) || this.summary(name)) return this.unused(`${name}'`);
    this.#given.add(name);
    return name;
  }

  /** The summary of the function that `expr` calls, or is. */
  callee(expr: Expr): Summary | undefined {
    const { fn } = splitCall(expr);
    return fn.tag === "Var" ? this.summary(fn.name) : undefined;
  }

  /** The parameters that a known function still lacks in `expr`. */
  missingParams(expr: Expr): readonly string[] {
    return this.callee(expr)?.params.slice(splitCall(expr).args.length) ?? [];
  }

  /** Whether evaluating `expr` twice would repeat no work worth sharing. */
  isCheap(expr: Expr): boolean {
    if (expr.tag !== "App") return expr.tag === "Lambda" || isAtom(expr);
    // Building a dictionary is not cheap: each copy would work out its own constant methods.
    const isSelection = this.callee(expr)?.role === "selector" && expr.args.length === 1;
    return (isSelection || this.missingParams(expr).length > 0) && expr.args.every((arg) => this.isCheap(arg));
  }

  /** Whether `expr` is a call that never returns. */
  diverges(expr: Expr): boolean {
    if (expr.tag === "Prim") return expr.name === "raise" && !expr.effect;
    return this.callee(expr)?.diverges === true && this.missingParams(expr).length === 0;
  }

  isImported(name: string): boolean {
    return (moduleOf(name) ?? this.#module) !== this.#module;
  }
}

function collect(context: Context<Module>): Definitions {
  return new Definitions(context.program, context.use(Imports));
}

export function definitionsOf(context: Context<Module>): Definitions {
  return context.derive(collect);
}
