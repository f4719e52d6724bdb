/**
 * Bindings without signatures, and all pattern bindings. Within their group they are monomorphic. Afterwards they
 * share one context, and each use inside the group passes on the dictionaries of the binding that it stands in.
 */

import { required } from "../../../ir/kit/required.ts";
import { isGlobal } from "../../../ir/shared/names.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import { type In, type Out, variablesBoundBy } from "../../../ir/types/support/syntax.ts";
import { isHopeless, type Later, proofOf, wanted } from "../solver/problems.ts";
import { expose, scheme, type Term, unknown } from "../terms/term.ts";
import { replacing, substitute, variablesOf } from "../terms/walk.ts";
import type { Checker } from "./checker.ts";
import { ANY_TYPE, type RecursiveUse } from "./environment.ts";
import { type Allowance, generalise } from "./generalise.ts";
import { checkPattern } from "./patterns.ts";
import { assume, assuming, open, skolemise } from "./polymorphism.ts";

type Unsigned = In<"Bind" | "BindPattern">;

/** A variable that the group defines. Only one in a pattern can have a `signature`. */
interface Binder {
  readonly name: string;
  readonly at: Unsigned;
  readonly type: Term;
  readonly signature: Term | undefined;
}

/** Given the group's context and the final types of its variables, finishes one binding. */
type Finish = (context: readonly Term[], types: ReadonlyMap<string, Term>) => Later<Out<"Binding">>;

export function inferUnsigned(
  checker: Checker,
  bindings: readonly Unsigned[],
  recursive: boolean,
): Later<Out<"Binding">>[] {
  const { environment, scope } = checker;
  const { clock: start, oldestOpenUse: usedBefore } = environment;
  const recursiveUses: RecursiveUse[] = [];
  const binders = bindings.flatMap((binding) => bindersOf(checker, binding, recursive));
  for (const { name, type, signature } of binders)
    if (!signature) environment.defineOpen(name, { type, recursiveUses });

  environment.oldestOpenUse = Number.POSITIVE_INFINITY;
  const declared = new Map(binders.map(({ name, type }) => [name, type]));
  const { result: finishers, unsolved } = checker.solving(() =>
    bindings.map((binding) => checker.scoped(() => inferBinding(checker, binding, declared))),
  );
  const isClosed = environment.oldestOpenUse >= start;
  environment.oldestOpenUse = Math.min(environment.oldestOpenUse, usedBefore);

  const allowance = allowanceFor(checker, bindings, isClosed);
  const { variables, context } = generalise(
    checker.solver.classes,
    scope.level,
    [...declared.values()],
    unsolved,
    allowance,
  );
  for (const problem of unsolved) checker.problems.push(problem);
  for (const { origin, proofs } of recursiveUses) {
    const needs = context.map((constraint) => wanted(origin, constraint));
    checker.problems.push(...needs);
    proofs.push(...needs.map(proofOf));
  }

  const isFaulty = checker.owner.failed || checker.owner.tainted || unsolved.some(isHopeless);
  const types = new Map<string, Term>();
  for (const { name, at, type, signature } of binders) {
    const mentioned = variablesOf([type, ...context]);
    const own = variables.filter((variable) => mentioned.has(variable));
    const general = isFaulty ? ANY_TYPE : scheme(own, context, type, true);
    types.set(name, signature ?? general);
    if (isGlobal(name) && allowance !== "everything") checker.restrictedTypes.push(general);
    checkUnambiguous(checker, name, at, general);
    if (signature) checkPatternSignature(checker, name, at, general, signature);
    else if (isGlobal(name) || (isClosed && mentioned.size === own.length)) environment.define(name, { type: general });
    else environment.defineOpen(name, { type: general });
  }
  return finishers.map((finish) => finish(context, types));
}

function bindersOf(checker: Checker, at: Unsigned, recursive: boolean): Binder[] {
  const names = at.tag === "Bind" ? [at.name] : variablesBoundBy(at.pattern);
  return names.map((name) => {
    const written = at.tag === "BindPattern" ? at.signatures.find((each) => each.name === name) : undefined;
    const signature = written && checker.read(written.type);
    const hole = { ...unknown(checker.scope.level + 1), admitsForall: !recursive };
    return { name, at, signature, type: signature && expose(signature).kind !== "scheme" ? signature : hole };
  });
}

/**
 * The monomorphism restriction is rule 1 of the Report's 4.5.5. MonoLocalBinds, which GADTs imply, keeps a local
 * binding monomorphic if it depends on a function's argument: its uses may then settle what a match leaves open.
 */
function allowanceFor(checker: Checker, bindings: readonly Unsigned[], isClosed: boolean): Allowance {
  if (!isClosed && checker.has("MonoLocalBinds")) return "nothing";
  const isRestricted = (binding: Unsigned): boolean => {
    if (binding.tag === "BindPattern" || binding.name === "Main.main") return true;
    const { rhs } = binding;
    const isFunction = rhs.tag === "Clauses" && rhs.site.kind === "function" && rhs.clauses[0]?.patterns.length !== 0;
    return !isFunction && checker.has("MonomorphismRestriction");
  };
  return bindings.some(isRestricted) ? "unconstrained" : "everything";
}

function typeIn(types: ReadonlyMap<string, Term>, name: string): Term {
  return required(types.get(name), `a type for ${name}`);
}

function inferBinding(checker: Checker, binding: Unsigned, declared: ReadonlyMap<string, Term>): Finish {
  const { writer } = checker;
  const scope = checker.enterScope();
  if (binding.tag === "Bind") {
    const type = typeIn(declared, binding.name);
    const rhs = checker.checkExpr(binding.rhs, { type });
    return (context, types) => {
      const overloaded = assuming(checker, assume(checker, scope, context), rhs);
      const general = typeIn(types, binding.name);
      return () => ({ ...binding, signature: writer.write(general), inferred: true, rhs: overloaded() });
    };
  }
  // The pattern comes first, and its scopes end with it: nothing that a lazy match reveals can be relied on.
  const type = checker.unknown();
  const pattern = checker.scoped(() => checkPattern(checker, binding.pattern, { type }, declared));
  const rhs = checker.checkExpr(binding.rhs, { type, because: () => "The expected type is that of the pattern." });
  const written = checker.written(type);
  return (_, types) => () => {
    const signatures = variablesBoundBy(binding.pattern).map((name) => ({
      name,
      type: writer.write(typeIn(types, name)),
    }));
    return { ...binding, pattern: pattern(), type: written(), signatures, rhs: rhs() };
  };
}

/** A constraint on a variable that the type does not determine has to be settled by defaulting at every use. */
function checkUnambiguous(checker: Checker, name: string, at: Unsigned, type: Term): void {
  if (type.kind !== "scheme" || type.context.length === 0 || checker.has("AllowAmbiguousTypes")) return;
  const settled = checker.solver.classes.determinedBy(variablesOf([type.body]), type.context);
  const loose = replacing(
    type.variables.filter((each) => !settled.has(each)),
    (each) => checker.unknown(each.name),
  );
  const site = { at, subject: () => `any use of ${quoteName(name)}` };
  for (const constraint of type.context) {
    if ([...variablesOf([constraint])].some((each) => loose.has(each)))
      checker.want(site, substitute(constraint, loose));
  }
}

/** The inferred type must be at least as general as the signature. */
function checkPatternSignature(checker: Checker, name: string, at: Unsigned, inferred: Term, signature: Term): void {
  checker.scoped(() => {
    const boundBy = `the signature of ${quoteName(name)}`;
    const site = { at, subject: () => quoteName(name) };
    const { type, assumptions } = skolemise(checker, signature, boundBy);
    if (assumptions.length > 0) {
      checker.fail(
        at,
        "overloaded-pattern-binding",
        `${quoteName(name)} is bound by a pattern, so its type cannot have a context.`,
      );
    } else {
      checker.equate(site, open(checker, site, inferred).type, {
        type,
        because: () => `The expected type comes from ${boundBy}.`,
      });
    }
  });
}
