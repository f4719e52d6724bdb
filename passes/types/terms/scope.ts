/** A stretch of program with rigid variables or assumptions of its own. Its level is how deeply it is nested. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Typed } from "../../../ir/types/typed.ts";
import { canUnify } from "./compare.ts";
import type { Substitution, Term, Variable } from "./term.ts";

export interface Given {
  readonly constraint: Term;
  readonly proof: Node<Typed, "Expr">;
}

/** What the equalities in force amount to. */
export interface Refinement {
  readonly known: Substitution | undefined;
  /**
   * An unknown of a lower level must not be solved here: under `a ~ Int` there is no telling whether `a` or `Int`
   * was meant (Vytiniotis and others, "OutsideIn(X)", 2011).
   */
  readonly touchableFrom: number;
  /** An equality is about an unknown, so it may say more later. */
  readonly provisional: boolean;
}

const NO_REFINEMENT: Refinement = { known: undefined, touchableFrom: 0, provisional: false };

export class Scope {
  readonly parent: Scope | undefined;
  readonly level: number;
  readonly givens: Given[] = [];
  readonly #equalities: [Term, Term][] = [];
  #settled: Refinement | undefined;

  constructor(parent?: Scope) {
    this.parent = parent;
    this.level = parent ? parent.level + 1 : 0;
  }

  get equalities(): readonly (readonly [Term, Term])[] {
    return this.#equalities;
  }

  assumeEqual(left: Term, right: Term): void {
    this.#equalities.push([left, right]);
    this.#settled = undefined;
  }

  get refinement(): Refinement {
    const refinement = this.#settled ?? this.#refine(this.parent?.refinement ?? NO_REFINEMENT);
    if (!refinement.provisional) this.#settled = refinement;
    return refinement;
  }

  get known(): Substitution | undefined {
    return this.refinement.known;
  }

  /** The innermost first. */
  *allGivens(): Generator<Given> {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) yield* scope.givens;
  }

  #refine(outer: Refinement): Refinement {
    if (this.#equalities.length === 0) return outer;
    const known = new Map<Variable, Term>(outer.known);
    // Equalities that contradict each other mark code that never runs. They teach nothing, and it is checked as usual.
    for (const [left, right] of this.#equalities) canUnify([left], [right], undefined, known);
    const refined = [...known.keys()].filter((variable) => !outer.known?.has(variable));
    // An equality that only names one of this scope's own variables tells nothing about the world outside.
    const isInformative = refined.some((variable) => variable.level < this.level);
    return {
      known,
      touchableFrom: isInformative ? this.level : outer.touchableFrom,
      provisional: outer.provisional || refined.some((variable) => variable.kind === "unknown"),
    };
  }
}
