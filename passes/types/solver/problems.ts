/** What inference cannot settle on the spot, and so hands to the solver. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Typed } from "../../../ir/types/typed.ts";
import type { Located } from "../../kit/context.ts";
import type { Scope } from "../terms/scope.ts";
import type { Term } from "../terms/term.ts";
import type { Clash } from "../terms/unify.ts";

/** Part of the output. It is built once the whole module is solved, when its types and proofs are known. */
export type Later<T> = () => T;
export type Proof = Later<Node<Typed, "Expr">>;

/** Words for a message, put together only if there is one. */
export type Phrase = () => string;

/** The top-level binding or method that a problem belongs to. An error in one hides no error in another. */
export interface Owner {
  readonly at: Located;
  failed: boolean;
  /** It uses a binding that had an error, so some of its types are open through no fault of its own. */
  tainted?: boolean;
  /** Makes a name that its definition does not use. */
  readonly fresh: (hint: string) => string;
}

export interface Origin {
  readonly at: Located;
  readonly owner: Owner;
  readonly scope: Scope;
  /** What has the type, or needs the constraint: "this use of `show`". */
  readonly subject: Phrase;
  /** Opens the message for a mismatch, where "Expected …, but … has type …" would not read well. */
  readonly headline?: ((expected: string, actual: string) => string) | undefined;
}

export interface Wanted extends Origin {
  readonly kind: "wanted";
  readonly constraint: Term;
  /** The constraint whose instance asked for this one. */
  readonly parent?: Wanted;
  readonly depth: number;
  proof?: Proof;
  /** Set if its proof refers to itself. */
  selfName?: string;
  /** What functional dependencies have told it so far. */
  improvements?: Set<string>;
  /** Why the solver stopped, if it did. */
  abandoned?: string;
}

/** Two types that did not unify, or not yet. */
export interface Equation extends Origin {
  readonly kind: "equation";
  readonly actual: Term;
  readonly expected: Term;
  /** A sentence on where the expectation came from. */
  readonly because: Phrase | undefined;
  clash?: Clash | undefined;
  /** Nothing that is learnt later can make its sides equal. */
  hopeless?: boolean;
}

export type Problem = Wanted | Equation;

export function wanted({ at, owner, scope, subject }: Origin, constraint: Term, parent?: Wanted): Wanted {
  return { kind: "wanted", at, owner, scope, subject, constraint, parent, depth: parent ? parent.depth + 1 : 0 };
}

export function equation(origin: Origin, actual: Term, expected: Term, because?: Phrase): Equation {
  const { at, owner, scope, subject, headline } = origin;
  return { kind: "equation", at, owner, scope, subject, headline, actual, expected, because };
}

export function proofOf(problem: Wanted): Proof {
  return () => {
    if (!problem.proof) throw new Error("a constraint was neither solved nor reported");
    const proof = problem.proof();
    return problem.selfName === undefined ? proof : { tag: "ByRecursion", name: problem.selfName, proof };
  };
}

export function rootOf(problem: Wanted): Wanted {
  return problem.parent ? rootOf(problem.parent) : problem;
}

export function withClash(problem: Equation, clash: Clash): Equation {
  problem.clash = clash;
  problem.hopeless = clash.why !== "untouchable" && !problem.scope.refinement.provisional;
  return problem;
}

export function isHopeless(problem: Problem): boolean {
  return problem.kind === "wanted" ? problem.abandoned !== undefined : problem.hopeless === true;
}

export function buildAll<T>(parts: readonly Later<T>[]): T[] {
  return parts.map((part) => part());
}
