/**
 * Solves constraints, in rounds for as long as a round solves an unknown. For each class constraint it tries:
 *
 * 1. an assumption in scope, or a superclass of one;
 * 2. a constraint that it is already proving;
 * 3. the compiler's own rules, for HasField, Typeable, KnownSymbol and `~`;
 * 4. an instance, whose context becomes further constraints.
 *
 * What is left may still learn something from functional dependencies.
 */
import type { Context } from "../../kit/context.ts";
import { type Declarations, declarationsOf } from "../../shared/declarations.ts";
import { unlessTooLarge } from "../terms/budget.ts";
import { canUnify, isEqual } from "../terms/compare.ts";
import { follow, type Rigid, type Term, unknown } from "../terms/term.ts";
import { Unifier } from "../terms/unify.ts";
import { replacing, substitute } from "../terms/walk.ts";
import { solveBuiltIn } from "./built-in.ts";
import { type AnyModule, type Classes, classesOf } from "./classes.ts";
import { improve } from "./improve.ts";
import { type Instances, instancesOf } from "./instances.ts";
import {
  buildAll,
  type Equation,
  isHopeless,
  type Problem,
  type Proof,
  proofOf,
  rootOf,
  type Wanted,
  wanted,
  withClash,
} from "./problems.ts";

const DEEPEST_PROOF = 200;
const LARGEST_PROOF = 20_000;

/** One step of a proof: the problems that remain, and how their proofs make up the whole. */
export interface Step {
  readonly premises: readonly Problem[];
  readonly proof: Proof;
}

export class Solver {
  readonly unifier = new Unifier();
  readonly declarations: Declarations;
  readonly classes: Classes;
  readonly instances: Instances;
  #stepsLeft = 0;

  constructor(context: Context<AnyModule>) {
    this.declarations = declarationsOf(context);
    this.classes = classesOf(context);
    this.instances = instancesOf(context);
  }

  /** Returns the problems that remain. */
  solve(problems: readonly Problem[]): Problem[] {
    const before = this.unifier.solved;
    const stuck: Problem[] = [];
    for (const problem of problems) this.#attemptWithinLimits(problem, stuck);
    for (const contradiction of improve(this, stuck)) stuck.push(contradiction);
    return stuck.length > 0 && this.unifier.solved > before ? this.solve(stuck) : stuck;
  }

  #attemptWithinLimits(problem: Problem, stuck: Problem[]): void {
    const length = stuck.length;
    this.#stepsLeft = LARGEST_PROOF;
    if (problem.kind === "equation" || problem.abandoned !== undefined) {
      this.#attempt(problem, stuck);
      return;
    }
    const root = rootOf(problem);
    unlessTooLarge(
      () => this.#attempt(problem, stuck),
      () => {
        root.abandoned = "the types in it grow without end";
      },
    );
    if (root.abandoned !== undefined) stuck.splice(length, stuck.length, root);
  }

  #attempt(problem: Problem, stuck: Problem[]): void {
    if (problem.kind === "equation") {
      if (!this.#unifies(problem)) stuck.push(problem);
      return;
    }
    if (problem.depth > DEEPEST_PROOF || --this.#stepsLeft < 0) {
      rootOf(problem).abandoned = "each instance that it uses needs yet another";
      this.#stepsLeft = 0;
      return;
    }
    const step = problem.abandoned === undefined ? this.#step(problem) : undefined;
    if (!step) stuck.push(problem);
    problem.proof = step?.proof;
    for (const premise of step?.premises ?? []) this.#attempt(premise, stuck);
  }

  #unifies(problem: Equation): boolean {
    if (isHopeless(problem)) return false;
    const clash = this.unifier.unify(problem.actual, problem.expected, problem.scope.refinement);
    // If the unknown was generalised while it waited, the first obstacle is still the real cause.
    const waited = problem.clash?.why === "untouchable" ? follow(problem.clash.left) : undefined;
    if (clash && (waited?.kind !== "rigid" || waited.boundBy !== undefined)) withClash(problem, clash);
    return !clash;
  }

  #step(problem: Wanted): Step | undefined {
    const { constraint, scope } = problem;
    const { known } = scope;
    for (const given of scope.allGivens()) {
      if (isEqual(given.constraint, constraint, known)) return { premises: [], proof: () => given.proof };
    }
    for (let goal = problem.parent; goal; goal = goal.parent) {
      if (!isEqual(goal.constraint, constraint, known)) continue;
      goal.selfName ??= goal.owner.fresh("self");
      const name = goal.selfName;
      return { premises: [], proof: () => ({ tag: "ByAssumption", name }) };
    }
    return solveBuiltIn(this, problem) ?? this.#byInstance(problem);
  }

  #byInstance(problem: Wanted): Step | undefined {
    const lookup = this.instances.lookUp(problem.constraint, problem.scope.known);
    if (lookup.found !== "one" || mayBecomeGiven(problem)) return undefined;
    const { name, variables, context } = lookup.instance;
    // A variable that only the context mentions is left for a functional dependency to find.
    const typeFor = (variable: Rigid): Term =>
      lookup.replacements.get(variable) ?? unknown(problem.scope.level, variable.name);
    const replacements = replacing(variables, typeFor);
    const premises = context.map((premise) => wanted(problem, substitute(premise, replacements), problem));
    return { premises, proof: () => ({ tag: "ByInstance", name, premises: buildAll(premises.map(proofOf)) }) };
  }
}

/** An instance would commit too early to one proof, where an assumption may yet turn out to fit. */
function mayBecomeGiven({ constraint, scope }: Wanted): boolean {
  for (const given of scope.allGivens()) {
    if (canUnify([given.constraint], [constraint], ({ kind }) => kind === "unknown", new Map(scope.known))) return true;
  }
  return false;
}
