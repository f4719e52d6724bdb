/** The state of inference: where it is, what is in scope, and what it has put off until later. */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { isOn } from "../../../ir/shared/extensions.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import type { Context, Located } from "../../kit/context.ts";
import {
  equation,
  type Later,
  type Origin,
  type Owner,
  type Phrase,
  type Problem,
  type Proof,
  proofOf,
  wanted,
  withClash,
} from "../solver/problems.ts";
import type { Fault } from "../solver/report.ts";
import { Solver } from "../solver/solver.ts";
import { unlessTooLarge } from "../terms/budget.ts";
import { Scope } from "../terms/scope.ts";
import { type Term, type Unknown, unknown } from "../terms/term.ts";
import { plainClash } from "../terms/unify.ts";
import { TypeWriter } from "../terms/write.ts";
import { Environment } from "./environment.ts";

/** The type that the context asks for, and a sentence that says why. */
export interface Expectation {
  readonly type: Term;
  readonly because?: Phrase | undefined;
  /** An operator follows, which may have been meant as part of an argument. */
  readonly isLeftOperand?: boolean;
}

/** An expression with its type. */
export interface Inferred {
  readonly type: Term;
  readonly build: Later<Out<"Expr">>;
}

/** A place in the source, and what a message calls it. */
export type Site = Pick<Origin, "at" | "subject" | "headline">;

type CheckExpr = (checker: Checker, expr: In<"Expr">, expected: Expectation) => Later<Out<"Expr">>;

export class Checker {
  readonly context: Context<In<"Module">>;
  readonly solver: Solver;
  readonly environment: Environment;
  readonly faults: Fault[] = [];
  /** Of the top-level bindings without signatures. Any use may yet settle an unknown in one. */
  readonly restrictedTypes: Term[] = [];
  /** The renamer has made these unique, so that one flat map will do. */
  readonly typeVariables = new Map<string, Term>();
  /** It has reported an error, or met the hole that an earlier pass left for one. */
  metFault = false;
  scope = new Scope();
  problems: Problem[] = [];
  owner: Owner;
  writer = new TypeWriter();
  readonly #checkExpr: CheckExpr;

  /** Every kind of syntax holds expressions. Its rules reach theirs through here, so no two files need each other. */
  constructor(context: Context<In<"Module">>, checkExpr: CheckExpr) {
    this.#checkExpr = checkExpr;
    this.context = context;
    this.solver = new Solver(context);
    this.environment = new Environment(context);
    this.owner = { at: undefined, failed: false, fresh: context.fresh };
  }

  checkExpr(expr: In<"Expr">, expected: Expectation): Later<Out<"Expr">> {
    return this.#checkExpr(this, expr, expected);
  }

  inferExpr(expr: In<"Expr">): Inferred {
    const type = this.hole();
    const build = this.checkExpr(expr, { type });
    type.admitsForall = false;
    return { type, build };
  }

  has(extension: string): boolean {
    return isOn(this.context.program, extension);
  }

  unknown(hint?: string): Unknown {
    return unknown(this.scope.level, hint);
  }

  /** An unknown that is only there to receive a type: checking against one is inferring. */
  hole(): Unknown {
    return { ...this.unknown(), admitsForall: true };
  }

  read(type: Type): Term {
    const inScope = (name: string): Term | undefined => (name === "_" ? this.unknown() : this.typeVariables.get(name));
    return this.solver.classes.reader.read(type, inScope);
  }

  /** The type as later passes want it: without synonyms, and with what is known here applied. */
  written(term: Term): Later<Type> {
    const { writer, scope } = this;
    return () => writer.writeExpanded(term, scope.known);
  }

  originOf({ at, subject, headline }: Site): Origin {
    return { at, subject, headline, owner: this.owner, scope: this.scope };
  }

  /** Unifies. If that fails, the solver tries again later, and the error is worded when all types are known. */
  equate(site: Site, actual: Term, expected: Expectation): void {
    const { refinement } = this.scope;
    const clash =
      plainClash(actual, expected.type, refinement.known) ??
      this.solver.unifier.unify(actual, expected.type, refinement);
    if (clash)
      this.problems.push(withClash(equation(this.originOf(site), actual, expected.type, expected.because), clash));
  }

  want(site: Site, constraint: Term): Proof {
    const problem = wanted(this.originOf(site), constraint);
    this.problems.push(problem);
    return proofOf(problem);
  }

  /** Reports an error. The result can stand for any part of the output, since none will be built. */
  fail(at: Located, code: string, message: string): Later<never> {
    this.faults.push({ at: at?.span ? at : this.owner.at, code, message });
    this.owner.failed = true;
    this.metFault = true;
    return () => {
      throw new Error("the output of a faulty program was asked for");
    };
  }

  enterScope(): Scope {
    this.scope = new Scope(this.scope);
    return this.scope;
  }

  /** The scopes that `work` enters end with it. */
  scoped<T>(work: () => T): T {
    const outer = this.scope;
    const result = work();
    this.scope = outer;
    return result;
  }

  /** Keeps apart the problems that `work` raises, and solves as many of them as it can. */
  solving<T>(work: () => T): { result: T; unsolved: Problem[] } {
    const outer = this.problems;
    this.problems = [];
    try {
      return { result: work(), unsolved: this.solver.solve(this.problems) };
    } finally {
      this.problems = outer;
    }
  }

  /** Checks one top-level binding or method, `at`, which is part of `definition`. */
  asOwner<T>(definition: AnyNode, at: Located, work: () => Later<T>): Later<T> {
    const { context, scope, owner: outer } = this;
    const fresh = (hint: string): string => context.within(definition, () => context.fresh(hint));
    this.owner = { at: at?.span ? at : definition, failed: false, fresh };
    this.writer = new TypeWriter();
    const place = this.owner.at;
    const attempt = (): Later<T> => {
      const { result, unsolved } = this.solving(() => context.within(definition, work));
      for (const problem of unsolved) this.problems.push(problem);
      return result;
    };
    const build = unlessTooLarge(attempt, (message) => this.fail(place, "type-too-large", message));
    this.scope = scope;
    this.owner = outer;
    return () => unlessTooLarge(build, (message) => context.abort(place, "type-too-large", message));
  }
}
