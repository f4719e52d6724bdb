/** The classes in reach, and what follows from a constraint by superclasses and functional dependencies. */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { splitTypeApp } from "../../../ir/shared/types.ts";
import { type ClassSummary, isClass, summariseClass } from "../../../ir/types/support/classes.ts";
import { classTable } from "../../../ir/types/support/tables.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { Imports } from "../../shared/services.ts";
import { isEqual } from "../terms/compare.ts";
import { TypeReader, type TypeVariables } from "../terms/read.ts";
import type { Given, Scope } from "../terms/scope.ts";
import { EQUALITY, operands, spine, type Term, type Variable } from "../terms/term.ts";
import { variablesOf } from "../terms/walk.ts";

export interface AnyModule {
  readonly name: string;
  readonly imports: readonly string[];
  readonly decls: readonly AnyNode[];
}

/** A functional dependency, as the positions of a class's parameters. */
export interface Dependency {
  readonly from: readonly number[];
  readonly to: readonly number[];
}

/** For a constraint that is known not to start with a variable. */
export function classNameOf(constraint: Term): string {
  return required(spine(constraint).name, "a class at the head of a constraint");
}

export function pick(args: readonly Term[], positions: readonly number[]): Term[] {
  return positions.flatMap((position) => args[position] ?? []);
}

export class Classes {
  readonly reader: TypeReader;
  readonly #imports: Interfaces;
  readonly #summaries = new Map<string, ClassSummary | undefined>();
  readonly #withDependencies = new Map<ClassSummary, boolean>();

  constructor(context: Context<AnyModule>) {
    this.reader = new TypeReader(declarationsOf(context));
    this.#imports = context.use(Imports);
    for (const decl of context.program.decls) if (isClass(decl)) this.#summaries.set(decl.name, summariseClass(decl));
  }

  named(name: string | undefined): ClassSummary | undefined {
    if (name === undefined) return undefined;
    if (!this.#summaries.has(name)) this.#summaries.set(name, this.#imports.find(classTable, name));
    return this.#summaries.get(name);
  }

  /** What the variables of a class's declaration mean in one constraint. */
  parametersIn(constraint: Term): TypeVariables {
    const { name, args } = spine(constraint);
    const parameters = this.named(name)?.parameters ?? [];
    return (variable) => args[parameters.findIndex((binder) => binder.name === variable)];
  }

  superclassesOf(constraint: Term): Term[] {
    const superclasses = this.named(spine(constraint).name)?.superclasses ?? [];
    return superclasses.length === 0 ? [] : this.reader.readAll(superclasses, this.parametersIn(constraint));
  }

  /** Superclasses, theirs, and so on, each once. */
  ancestorsOf(constraint: Term): Term[] {
    const found = [constraint];
    for (const next of found) {
      for (const parent of this.superclassesOf(next))
        if (!found.some((old) => isEqual(old, parent))) found.push(parent);
    }
    return found.slice(1);
  }

  dependenciesOf(className: string | undefined): Dependency[] {
    const summary = this.named(className);
    const position = (name: string): number => summary?.parameters.findIndex((binder) => binder.name === name) ?? -1;
    return summary?.dependencies.map(({ from, to }) => ({ from: from.map(position), to: to.map(position) })) ?? [];
  }

  /** Whether a class or one of its ancestors has a functional dependency. */
  inheritsDependencies(className: string | undefined): boolean {
    const summary = this.named(className);
    if (!summary) return false;
    const answer =
      this.#withDependencies.get(summary) ??
      (summary.dependencies.length > 0 ||
        summary.superclasses.some((each) => this.inheritsDependencies(splitTypeApp(each).name)));
    this.#withDependencies.set(summary, answer);
    return answer;
  }

  /** Adds constraints to those that hold in `scope`, and then their superclasses, the nearest first. */
  assume(scope: Scope, givens: readonly Given[]): void {
    const queue = [...givens];
    for (const given of queue) {
      const sides = operands(EQUALITY, given.constraint);
      if (sides) scope.assumeEqual(...sides);
      if (sides || scope.givens.some((old) => isEqual(old.constraint, given.constraint))) continue;
      scope.givens.push(given);
      this.superclassesOf(given.constraint).forEach((constraint, index) => {
        const className = classNameOf(given.constraint);
        queue.push({ constraint, proof: { tag: "BySuperclass", className, index, subclass: given.proof } });
      });
    }
  }

  /** Without repeats, and without those that follow from another. */
  minimise(constraints: readonly Term[]): Term[] {
    const distinct: Term[] = [];
    for (const next of constraints) if (!distinct.some((old) => isEqual(old, next))) distinct.push(next);
    const implied = distinct.flatMap((constraint) => this.ancestorsOf(constraint));
    return distinct.filter((constraint) => !implied.some((other) => isEqual(other, constraint)));
  }

  /** The variables that are settled once those of `start` are, by the dependencies of the `constraints`. */
  determinedBy(start: Iterable<Variable>, constraints: readonly Term[]): Set<Variable> {
    const links = constraints.flatMap((each) => [each, ...this.ancestorsOf(each)]).flatMap((each) => this.#links(each));
    const settled = new Set(start);
    for (let before = -1; settled.size > before; ) {
      before = settled.size;
      for (const [from, to] of links) {
        if (from.every((variable) => settled.has(variable))) for (const variable of to) settled.add(variable);
      }
    }
    return settled;
  }

  #links(constraint: Term): [Variable[], Variable[]][] {
    const { name, args } = spine(constraint);
    const dependencies = name === EQUALITY ? EACH_SIDE_FIXES_THE_OTHER : this.dependenciesOf(name);
    return dependencies.map(({ from, to }) => [[...variablesOf(pick(args, from))], [...variablesOf(pick(args, to))]]);
  }
}

const EACH_SIDE_FIXES_THE_OTHER: readonly Dependency[] = [
  { from: [0], to: [1] },
  { from: [1], to: [0] },
];

const collect = (context: Context<AnyModule>): Classes => new Classes(context);

export function classesOf(context: Context<AnyModule>): Classes {
  return context.derive(collect);
}
