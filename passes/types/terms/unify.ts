/** Unification with levels (Rémy, 1992): solving an unknown drags the unknowns of its solution out to its level. */
import { required } from "../../../ir/kit/required.ts";
import { Budget } from "./budget.ts";
import { isSameLeaf } from "./compare.ts";
import type { Refinement } from "./scope.ts";
import { expose, follow, rigid, type Scheme, type Substitution, spine, type Term, type Unknown } from "./term.ts";
import { forEachPart, refine, replacing, substitute } from "./walk.ts";

/** The parts of two types that could not be made equal. Unless they are just "different", `left` is an unknown. */
export interface Clash {
  readonly why: "different" | "infinite" | "escape" | "forall" | "untouchable";
  readonly left: Term;
  readonly right: Term;
}

export class Unifier {
  /** How many unknowns it has solved: the solver's measure of progress. */
  solved = 0;

  unify(one: Term, other: Term, refinement?: Refinement, budget = new Budget()): Clash | undefined {
    budget.spend();
    const left = expose(one, refinement?.known);
    const right = expose(other, refinement?.known);
    if (isSameLeaf(left, right)) return undefined;
    if (right.kind === "unknown" && (left.kind !== "unknown" || yieldsTo(right, left))) {
      return this.#solve(right, left.kind === "unknown" ? left : one, refinement);
    }
    if (left.kind === "unknown") return this.#solve(left, right.kind === "unknown" ? right : other, refinement);
    if (left.kind === "application" && right.kind === "application") {
      const inHead = this.unify(left.fn, right.fn, refinement, budget);
      if (inHead && inHead.why !== "untouchable") return inHead;
      return this.unify(left.arg, right.arg, refinement, budget) ?? inHead;
    }
    if (left.kind === "scheme" && right.kind === "scheme" && this.#unifySchemes(left, right, refinement)) {
      return undefined;
    }
    return { why: "different", left: one, right: other };
  }

  /** Solves an unknown with no questions asked, as defaulting does. */
  assign(target: Unknown, solution: Term): void {
    target.solution = solution;
    this.solved++;
  }

  #solve(target: Unknown, solution: Term, refinement: Refinement | undefined): Clash | undefined {
    if (target.level < (refinement?.touchableFrom ?? 0)) return { why: "untouchable", left: target, right: solution };
    // The type as written makes for better messages, but what is known may remove an obstacle from it.
    const chosen = refinement?.known && obstacle(target, solution) ? refine(solution, refinement.known) : solution;
    const clash = obstacle(target, chosen);
    if (clash) return clash;
    forEachPart(chosen, (part) => {
      if (part.kind === "unknown") part.level = Math.min(part.level, target.level);
    });
    this.assign(target, follow(chosen));
    return undefined;
  }

  #unifySchemes(left: Scheme, right: Scheme, refinement: Refinement | undefined): boolean {
    if (left.variables.length !== right.variables.length || left.context.length !== right.context.length) return false;
    const shared = left.variables.map(({ name }) => rigid(name, Number.POSITIVE_INFINITY));
    const open = ({ variables, context, body }: Scheme): Term[] => {
      const replacements = replacing(variables, (_, i) => required(shared[i], "as many variables on each side"));
      return [body, ...context].map((part) => substitute(part, replacements));
    };
    const others = open(right);
    return open(left).every(
      (part, i) => !this.unify(part, required(others[i], "as many constraints on each side"), refinement),
    );
  }
}

/** A clash that shows without solving anything. Looking for one first keeps half-made guesses out of a message. */
export function plainClash(one: Term, other: Term, known?: Substitution, budget = new Budget()): Clash | undefined {
  budget.spend();
  const [left, right] = [expose(one, known), expose(other, known)];
  if (isSameLeaf(left, right) || left.kind === "unknown" || right.kind === "unknown") return undefined;
  if (left.kind === "scheme" && right.kind === "scheme") return undefined;
  if (left.kind !== "application" || right.kind !== "application") return { why: "different", left: one, right: other };
  const inHead = plainClash(left.fn, right.fn, known, budget);
  // Under different heads, a part such as `IO` or `(->) a` would mean little to the reader.
  if (inHead && spine(left, known).name !== spine(right, known).name) {
    return { why: "different", left: one, right: other };
  }
  return inHead ?? plainClash(left.arg, right.arg, known, budget);
}

/** Of two unknowns, the one that is solved is the less restricted. */
function yieldsTo(one: Unknown, other: Unknown): boolean {
  return one.level === other.level ? one.admitsForall || !other.admitsForall : one.level > other.level;
}

function obstacle(target: Unknown, solution: Term): Clash | undefined {
  let clash: Clash | undefined;
  forEachPart(solution, (part) => {
    if (part === target) clash = { why: "infinite", left: target, right: solution };
    else if (part.kind === "rigid" && part.level > target.level) clash ??= { why: "escape", left: target, right: part };
    else if (part.kind === "scheme" && !target.admitsForall) clash ??= { why: "forall", left: target, right: solution };
  });
  return clash;
}
