/**
 * The two ways through a `forall`. Using a polymorphic value instantiates its variables with unknowns, and wants its
 * constraints. Defining one makes its variables rigid, and assumes its constraints.
 */

import { required } from "../../../ir/kit/required.ts";
import { unqualified } from "../../../ir/shared/names.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later, type Proof } from "../solver/problems.ts";
import type { Scope } from "../terms/scope.ts";
import { expose, type Rigid, type Scheme, spine, type Term } from "../terms/term.ts";
import { replacing, substitute } from "../terms/walk.ts";
import type { Checker, Expectation, Inferred, Site } from "./checker.ts";

/** A constraint that is assumed, under the name of its dictionary. */
export interface Assumption {
  readonly name: string;
  readonly constraint: Term;
}

export function openScheme(checker: Checker, site: Site, scheme: Scheme): { type: Term; proofs: Proof[] } {
  const replacements = replacing(scheme.variables, ({ name }) => checker.unknown(name));
  const proofs = scheme.context.map((constraint) => checker.want(site, substitute(constraint, replacements)));
  return { type: substitute(scheme.body, replacements), proofs };
}

/** Opens every `forall` at the top of a type. The last `unstored` proofs are checked and then dropped. */
export function open(checker: Checker, site: Site, type: Term, unstored = 0): { type: Term; proofs: Proof[] } {
  const top = expose(type);
  if (top.kind !== "scheme") return { type, proofs: [] };
  const outer = openScheme(checker, site, top);
  const inner = open(checker, site, outer.type);
  return { type: inner.type, proofs: [...outer.proofs.slice(0, outer.proofs.length - unstored), ...inner.proofs] };
}

export function withProofs(expr: Out<"Expr">, proofs: readonly Proof[]): Out<"Expr"> {
  return proofs.length === 0 ? expr : { tag: "Instantiate", expr, proofs: buildAll(proofs), span: expr.span };
}

export function instantiate(checker: Checker, site: Site, value: Inferred, unstored = 0): Inferred {
  const { type, proofs } = open(checker, site, value.type, unstored);
  return { type, build: proofs.length === 0 ? value.build : () => withProofs(value.build(), proofs) };
}

export function assume(checker: Checker, scope: Scope, constraints: readonly Term[]): Assumption[] {
  const assumptions = constraints.map((constraint) => {
    const { name } = spine(constraint);
    const hint = name === undefined ? "d" : `d${unqualified(name).replace(/[^\p{L}\p{N}]/gu, "")}`;
    return { name: checker.owner.fresh(hint), constraint };
  });
  checker.solver.classes.assume(
    scope,
    assumptions.map(({ name, constraint }) => ({ constraint, proof: { tag: "ByAssumption", name } })),
  );
  return assumptions;
}

/** A rigid variable of the current scope. */
export function skolem(checker: Checker, name: string, boundBy: string, existential = false): Rigid {
  return { kind: "rigid", name, level: checker.scope.level, boundBy, existential };
}

export interface Skolemised {
  readonly type: Term;
  readonly skolems: readonly Rigid[];
  readonly assumptions: readonly Assumption[];
}

/** Enters a scope for each `forall` at the top of a type. */
export function skolemise(checker: Checker, type: Term, boundBy: string): Skolemised {
  const top = expose(type);
  if (top.kind !== "scheme") return { type, skolems: [], assumptions: [] };
  const scope = checker.enterScope();
  const skolems = top.variables.map(({ name }) => skolem(checker, name, boundBy));
  const replacements = replacing(top.variables, (_, i) => required(skolems[i], "a skolem for each variable"));
  const context = top.context.map((constraint) => substitute(constraint, replacements));
  const assumptions = assume(checker, scope, context);
  const inner = skolemise(checker, substitute(top.body, replacements), boundBy);
  return {
    type: inner.type,
    skolems: [...skolems, ...inner.skolems],
    assumptions: [...assumptions, ...inner.assumptions],
  };
}

export function assuming(
  checker: Checker,
  assumptions: readonly Assumption[],
  build: Later<Out<"Expr">>,
): Later<Out<"Expr">> {
  if (assumptions.length === 0) return build;
  const { writer } = checker;
  return () => {
    const givens = assumptions.map(({ name, constraint }) => ({ name, constraint: writer.write(constraint) }));
    const body = build();
    return { tag: "Assume", givens, body, span: body.span };
  };
}

/** If the type was `written` as a signature, its variables are in scope in the expression. */
export function checkPolymorphic(
  checker: Checker,
  expr: In<"Expr">,
  expected: Expectation,
  boundBy: string,
  written?: Type,
): Later<Out<"Expr">> {
  return checker.scoped(() => {
    const { type, skolems, assumptions } = skolemise(checker, expected.type, boundBy);
    const scoped = written?.tag === "Forall" ? skolems.slice(0, written.variables.length) : [];
    for (const variable of scoped) checker.typeVariables.set(variable.name, variable);
    return assuming(checker, assumptions, checker.checkExpr(expr, { ...expected, type }));
  });
}
