/** Functions, case expressions and their guards. A scope that a pattern enters lasts to the end of its clause. */

import { Prim } from "../../../ir/shared/known-names.ts";
import { ARROW } from "../../../ir/shared/names.ts";
import { counted } from "../../../ir/shared/show-type.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later } from "../solver/problems.ts";
import { arrows, constant, expose, operands, type Term, type Unknown } from "../terms/term.ts";
import { inferGroups } from "./bindings.ts";
import type { Checker, Expectation } from "./checker.ts";
import { checkPattern } from "./patterns.ts";
import { type Assumption, assuming, skolemise } from "./polymorphism.ts";
import { siteOf } from "./wording.ts";

const CONDITION: Expectation = { type: constant(Prim.Bool), because: () => "It is used as a condition." };

interface Parameter {
  readonly type: Term;
  /** Those of a context that comes before it, as in `Int -> Show a => a -> String`. */
  readonly assumptions: readonly Assumption[];
}

export function checkFunction(checker: Checker, expr: In<"Clauses">, expected: Expectation): Later<Out<"Expr">> {
  return checker.scoped(() => {
    // With no clauses at all, it is `\case {}`.
    const arity = expr.clauses[0]?.patterns.length ?? 1;
    const holes: Unknown[] = [];
    const parameters: Parameter[] = [];
    let result = expected.type;
    while (parameters.length < arity) {
      const { type, assumptions } = skolemise(checker, result, "a `forall` in the function's type");
      const sides = operands(ARROW, type, checker.scope.known);
      const [parameter, rest] = sides ?? splitUnknown(checker, expr, { ...expected, type }, parameters.length, holes);
      parameters.push({ type: parameter, assumptions });
      result = rest;
    }
    // A pattern may instantiate a polymorphic argument at one of the result's own variables.
    const last = skolemise(checker, result, "a `forall` in the function's type");
    const expectations = parameters.map(({ type }) => ({ type, because: expected.because }));
    const because = expected.because && (() => `${expected.because?.()}${leftOver(expr, arity, last.type)}`);
    const clauses = checkClauses(checker, expr.clauses, expectations, { type: last.type, because });
    for (const hole of holes) hole.admitsForall = false;
    const types = parameters.map(({ type }) => checker.written(type));
    const build = (): Out<"Expr"> => ({ ...expr, types: buildAll(types), clauses: clauses() });
    const hasInnerContext = [...parameters, last].some(({ assumptions }) => assumptions.length > 0);
    return hasInnerContext ? interleave(checker, parameters, last.assumptions, build) : build;
  });
}

/** A named function may have fewer parameters than its type has arrows, but that is often a slip. */
function leftOver({ site }: In<"Clauses">, arity: number, result: Term): string {
  const isShort = site.kind === "function" && arity > 0 && operands(ARROW, result);
  return isShort ? " It has more arguments than are named here, so the body must be a function." : "";
}

/** Makes up a parameter and a result for a type that is not yet an arrow. */
function splitUnknown(
  checker: Checker,
  expr: In<"Clauses">,
  expected: Expectation,
  taken: number,
  holes: Unknown[],
): [Term, Term] {
  const top = expose(expected.type);
  const part = (): Unknown => (top.kind === "unknown" && top.admitsForall ? checker.hole() : checker.unknown());
  const [parameter, result] = [part(), part()];
  holes.push(parameter, result);
  const site = siteOf(expr);
  const arity = counted(expr.clauses[0]?.patterns.length ?? 1, "argument");
  const headline = (type: string): string =>
    `Expected ${type}${taken === 0 ? "" : ` after ${counted(taken, "argument")}`}, but ${site.subject()} takes ${arity}.`;
  checker.equate({ ...site, headline }, arrows([parameter], result), expected);
  return [parameter, result];
}

/** Clauses take no dictionaries between their arguments, so the function takes its arguments one at a time. */
function interleave(
  checker: Checker,
  parameters: readonly Parameter[],
  last: readonly Assumption[],
  fn: Later<Out<"Expr">>,
): Later<Out<"Expr">> {
  const named = parameters.map((parameter) => ({
    ...parameter,
    type: checker.written(parameter.type),
    name: checker.owner.fresh("x"),
  }));
  return named.reduceRight<Later<Out<"Expr">>>(
    (body, { name, type, assumptions }) => assuming(checker, assumptions, () => lambda(name, type(), body())),
    assuming(checker, last, () => ({ tag: "App", fn: fn(), args: named.map(({ name }) => ({ tag: "Var", name })) })),
  );
}

function lambda(name: string, type: Out<"Type">, body: Out<"Expr">): Out<"Expr"> {
  const alternatives = [{ tag: "Alternative", guards: [], body } as const];
  const clause = { tag: "Clause", patterns: [{ tag: "PVar", name }], where: [], alternatives } as const;
  return { tag: "Clauses", site: { kind: "generated" }, types: [type], clauses: [clause] };
}

export function checkMatch(checker: Checker, expr: In<"Match">, expected: Expectation): Later<Out<"Expr">> {
  const scrutinee =
    expr.site.kind === "if"
      ? { type: CONDITION.type, build: checker.checkExpr(expr.scrutinee, CONDITION) }
      : checker.inferExpr(expr.scrutinee);
  const clauses = checkClauses(checker, expr.clauses, [matchedAgainst(scrutinee.type)], expected);
  const type = checker.written(scrutinee.type);
  return () => ({ ...expr, scrutinee: scrutinee.build(), type: type(), clauses: clauses() });
}

function matchedAgainst(type: Term): Expectation {
  return { type, because: () => "A pattern has the type of the value that it is matched against." };
}

function checkClauses(
  checker: Checker,
  clauses: readonly In<"Clause">[],
  parameters: readonly Expectation[],
  expected: Expectation,
): Later<Out<"Clause">[]> {
  const hasBranches = clauses.length > 1 || clauses.some(({ alternatives }) => alternatives.length > 1);
  const result =
    hasBranches && expose(expected.type).kind === "unknown"
      ? { ...expected, because: () => "An earlier branch has that type, and all must agree." }
      : expected;
  const checked = clauses.map((clause) =>
    checker.scoped((): Later<Out<"Clause">> => {
      const patterns = clause.patterns.map((pattern, i) => checkPattern(checker, pattern, parameters[i] ?? expected));
      const where = inferGroups(checker, clause.where);
      const alternatives = clause.alternatives.map((alternative) => checkAlternative(checker, alternative, result));
      return () => ({ ...clause, patterns: buildAll(patterns), where: where(), alternatives: buildAll(alternatives) });
    }),
  );
  return () => buildAll(checked);
}

function checkAlternative(
  checker: Checker,
  alternative: In<"Alternative">,
  expected: Expectation,
): Later<Out<"Alternative">> {
  return checker.scoped(() => {
    const guards = alternative.guards.map((guard) => checkGuard(checker, guard));
    const body = checker.checkExpr(alternative.body, expected);
    return () => ({ ...alternative, guards: buildAll(guards), body: body() });
  });
}

function checkGuard(checker: Checker, guard: In<"Guard">): Later<Out<"Guard">> {
  if (guard.tag === "Test") {
    const condition = checker.checkExpr(guard.condition, CONDITION);
    return () => ({ ...guard, condition: condition() });
  }
  if (guard.tag === "LetGuard") {
    const groups = inferGroups(checker, guard.groups);
    return () => ({ ...guard, groups: groups() });
  }
  const scrutinee = checker.inferExpr(guard.scrutinee);
  const type = checker.written(scrutinee.type);
  const pattern = checkPattern(checker, guard.pattern, matchedAgainst(scrutinee.type));
  return () => ({ ...guard, pattern: pattern(), scrutinee: scrutinee.build(), type: type() });
}
