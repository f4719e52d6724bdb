/** What is in scope at some point of a running program, and the ways to go on from there. */
import { delay, force, type Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { Machine } from "../../kit/interpreter.ts";
import type { AnyNode } from "../../kit/node.ts";
import { type AnyRules, ruleFor } from "../../kit/rules.ts";
import type { Constructors } from "./constructors.ts";
import type { Allocation, Semantics } from "./semantics.ts";
import type { Work } from "./work.ts";

/** What all the scopes of one run share. */
export interface World extends Pick<Machine, "tick" | "stuck" | "giveUp"> {
  readonly constructors: Constructors;
  readonly work: Work;
  /** The value of a name that is in no scope. */
  global(name: string): Lazy;
  primitive(name: string, operands: readonly Lazy[]): Lazy;
}

/** The top-level definition that code belongs to, with the rules of its language. */
export interface Site {
  readonly world: World;
  readonly semantics: Semantics;
  readonly definition: string;
}

interface Variables {
  names: readonly string[];
  values: readonly Lazy[];
  readonly outer: Variables | undefined;
}

/** Where a jump can go. It never comes back. */
interface Labels {
  readonly label: string;
  readonly code: (args: readonly Lazy[]) => Lazy;
  readonly outer: Labels | undefined;
}

export class Scope {
  readonly site: Site;
  readonly #variables: Variables | undefined;
  readonly #labels: Labels | undefined;

  constructor(site: Site, variables?: Variables, labels?: Labels) {
    this.site = site;
    this.#variables = variables;
    this.#labels = labels;
  }

  get world(): World {
    return this.site.world;
  }

  /** Evaluates nothing. The result is a thunk, unless the expression is immediate. */
  suspend(expr: AnyNode): Lazy {
    const immediate = ruleFor(this.site.semantics.immediates, expr);
    return immediate ? immediate(expr, this) : delay(step, { expr, scope: this });
  }

  suspendAll(exprs: readonly AnyNode[]): Lazy[] {
    return exprs.map((expr) => this.suspend(expr));
  }

  /** To weak head normal form. */
  evaluate(expr: AnyNode): unknown {
    return force(this.suspend(expr));
  }

  match(pattern: AnyNode, value: Lazy): Scope | undefined {
    return this.rule(this.site.semantics.patterns, pattern)(pattern, value, this);
  }

  allocate(definition: AnyNode): readonly Allocation[] {
    return this.rule(this.site.semantics.definitions, definition)(definition, this);
  }

  lookUp(name: string): Lazy {
    for (let frame = this.#variables; frame; frame = frame.outer) {
      const position = frame.names.indexOf(name);
      if (position >= 0) return frame.values[position];
    }
    return this.world.global(name);
  }

  bind(name: string, value: Lazy): Scope {
    return this.bindAll([name], [value]);
  }

  bindAll(names: readonly string[], values: readonly Lazy[]): Scope {
    if (names.length !== values.length) this.world.stuck(`(${names.join(", ")}) met ${values.length} values`);
    return new Scope(this.site, { names, values, outer: this.#variables }, this.#labels);
  }

  /** With these definitions, which see each other. */
  bindRecursively(definitions: readonly AnyNode[]): Scope {
    const frame: Variables = { names: [], values: [], outer: this.#variables };
    const inner = new Scope(this.site, frame, this.#labels);
    const allocations = definitions.flatMap((definition) => inner.allocate(definition));
    frame.names = allocations.map(({ name }) => name);
    frame.values = allocations.map(({ value }) => value);
    for (const { fill } of allocations) fill?.();
    for (const { value, isStrict } of allocations) if (isStrict) force(value);
    return inner;
  }

  label(label: string, code: Labels["code"]): Scope {
    return new Scope(this.site, this.#variables, { label, code, outer: this.#labels });
  }

  jump(label: string, args: readonly Lazy[] = []): Lazy {
    for (let each = this.#labels; each; each = each.outer) if (each.label === label) return each.code(args);
    return this.world.stuck(`a jump to ${label} had nowhere to go`);
  }

  /** With nothing local in it, for the code of a top-level definition. */
  topOf(definition: string): Scope {
    return new Scope({ ...this.site, definition });
  }

  rule<Extras extends unknown[], Result>(
    rules: AnyRules<Extras, Result>,
    node: AnyNode,
  ): (node: AnyNode, ...extras: Extras) => Result {
    return ruleFor(rules, node) ?? this.world.giveUp(`the interpreter has no rule for ${node.tag}`);
  }
}

/** Top-level definitions see each other, by way of the world, which must look in `globals`. */
export function defineGlobals(
  definitions: readonly AnyNode[],
  world: World,
  semantics: Semantics,
  globals: Map<string, Lazy>,
): void {
  const scope = new Scope({ world, semantics, definition: "" });
  const allocations = definitions.flatMap((definition) => scope.allocate(definition));
  for (const { name, value } of allocations) globals.set(name, value);
  for (const { fill } of allocations) fill?.();
}

function step({ expr, scope }: { expr: AnyNode; scope: Scope }): Lazy {
  scope.world.tick();
  return scope.rule(scope.site.semantics.expressions, expr)(expr, scope);
}
