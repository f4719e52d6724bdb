/**
 * Pattern synonyms. What the pattern needs becomes the required context, and what it reveals the provided one.
 * A builder may use anything in the module, so it is checked last, as a binding with a signature.
 */

import { required } from "../../../ir/kit/required.ts";
import { builderName } from "../../../ir/shared/made-up-names.ts";
import { counted, quoteName } from "../../../ir/shared/show-type.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import { freeTypeVariables, functionType, splitFunctionType } from "../../../ir/shared/types.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later, type Proof } from "../solver/problems.ts";
import type { Scope } from "../terms/scope.ts";
import { constant, EQUALITY, type Rigid, type Term } from "../terms/term.ts";
import { replacing, substitute, variablesOf } from "../terms/walk.ts";
import type { Checker } from "./checker.ts";
import { generalise } from "./generalise.ts";
import { checkPattern } from "./patterns.ts";
import { type Assumption, assume, assuming, skolem, skolemise } from "./polymorphism.ts";
import { builderType, type Shape, synonymShape, writeSynonymType } from "./shapes.ts";

type Synonym = In<"PatternSynonym">;

interface Matcher {
  readonly required: readonly Assumption[];
  readonly provided: readonly Proof[];
  readonly pattern: Later<Out<"Pattern">>;
}

function peel(type: Type): { variables: string[]; context: readonly Type[]; body: Type } {
  if (type.tag !== "Forall") return { variables: [], context: [], body: type };
  return { ...type, variables: type.variables.map(({ name }) => name) };
}

/** A variable is universal if the result or the required context has it. */
export function declareSynonym(
  checker: Checker,
  { name, parameters, fields, signature: written, builder }: Synonym,
): void {
  if (!written) return;
  const outer = peel(written);
  const inner = peel(outer.body);
  const isSpeltOut = splitFunctionType(inner.body).parameters.length >= parameters.length;
  const arrows = splitFunctionType(isSpeltOut ? inner.body : checker.solver.declarations.expandSynonyms(inner.body));
  const result = functionType(arrows.parameters.slice(parameters.length), arrows.result);
  const visible = [result, ...outer.context].flatMap(freeTypeVariables);
  const signature: Out<"SynonymType"> = {
    tag: "SynonymType",
    universals: outer.variables.filter((variable) => visible.includes(variable)),
    required: outer.context,
    existentials: [...outer.variables.filter((variable) => !visible.includes(variable)), ...inner.variables],
    provided: inner.context,
    fields: arrows.parameters.slice(0, parameters.length),
    result,
  };
  const summary = { name, fields, signature, bidirectional: builder !== undefined };
  checker.environment.defineSynonym(synonymShape(checker.solver.classes.reader, summary));
}

export function checkSynonym(checker: Checker, synonym: Synonym): Later<Out<"Binding">> {
  const { name, parameters, fields, builder, span } = synonym;
  const { required, provided, pattern } = checker.scoped(() =>
    (synonym.signature ? checkMatcher : inferMatcher)(checker, synonym),
  );
  const shape = checker.environment.shape(name);
  if (shape.fields.length < parameters.length) {
    const counts = `${counted(parameters.length, "parameter")}, but its signature gives it ${shape.fields.length}`;
    return checker.fail(synonym, "synonym-arity", `The pattern synonym ${quoteName(name)} has ${counts}.`);
  }
  return () => ({
    tag: "PatternSynonym",
    name,
    parameters,
    fields,
    required: required.map((assumption) => assumption.name),
    provided: buildAll(provided),
    pattern: pattern(),
    signature: writeSynonymType(shape),
    bidirectional: builder !== undefined,
    span,
  });
}

function typeOfParameter(checker: Checker, name: string): Term {
  return checker.environment.variable(name)?.type ?? checker.unknown();
}

function checkMatcher(checker: Checker, synonym: Synonym): Matcher {
  const shape = checker.environment.shape(synonym.name);
  const boundBy = `the signature of ${quoteName(synonym.name)}`;
  const because = (): string => `The expected type comes from ${boundBy}.`;
  const scope = checker.enterScope();
  const replacements = replacing(shape.universals, ({ name }) => skolem(checker, name, boundBy));
  const here = (term: Term): Term => substitute(term, replacements);
  for (const variable of shape.universals) checker.typeVariables.set(variable.name, here(variable));
  const required = assume(checker, scope, shape.required.map(here));
  const pattern = checkPattern(checker, synonym.pattern, { type: here(shape.result), because });
  for (const variable of shape.existentials) replacements.set(variable, checker.unknown(variable.name));
  shape.fields.forEach((field, i) => {
    const parameter = parameterAt(synonym, i);
    const site = { at: synonym, subject: () => quoteName(parameter) };
    checker.equate(site, typeOfParameter(checker, parameter), { type: here(field), because });
  });
  const site = { at: synonym, subject: () => `the provided context of ${quoteName(synonym.name)}` };
  return { required, pattern, provided: shape.provided.map((constraint) => checker.want(site, here(constraint))) };
}

function inferMatcher(checker: Checker, synonym: Synonym): Matcher {
  const { level } = checker.scope;
  const scope = checker.enterScope();
  const result = checker.unknown();
  const { result: pattern, unsolved } = checker.solving(() => checkPattern(checker, synonym.pattern, { type: result }));
  const fields = synonym.parameters.map((name) => typeOfParameter(checker, name));
  const provided = checker.solver.classes.minimise(revealed(checker.scope, scope));
  const { variables, context } = generalise(checker.solver.classes, level, [result, ...fields], unsolved, "everything");
  for (const problem of unsolved) checker.problems.push(problem);
  const isExistential = (variable: Term): variable is Rigid =>
    variable.kind === "rigid" && !variables.includes(variable);
  const shape: Shape = {
    name: synonym.name,
    form: synonym.builder ? "bidirectional" : "unidirectional",
    universals: variables,
    required: context,
    existentials: [...variablesOf([...fields, ...provided])].filter(isExistential),
    equalities: [],
    provided,
    fields,
    labels: synonym.fields,
    result,
  };
  checker.environment.defineSynonym(shape);
  const site = { at: synonym, subject: () => quoteName(synonym.name) };
  const required = assume(checker, scope, context);
  return { required, pattern, provided: provided.map((constraint) => checker.want(site, constraint)) };
}

/** What holds in `inner` and not in `outer`. */
function revealed(inner: Scope, outer: Scope): Term[] {
  if (inner === outer || !inner.parent) return [];
  const equalities = inner.equalities.map((sides) => constant(EQUALITY, ...sides));
  return [...revealed(inner.parent, outer), ...equalities, ...inner.givens.map(({ constraint }) => constraint)];
}

export function checkBuilder(checker: Checker, synonym: Synonym, builder: In<"Expr">): Later<Out<"Decl">> {
  const signature = builderType(checker.environment.shape(synonym.name));
  const boundBy = `the type of ${quoteName(synonym.name)}`;
  const { type, skolems, assumptions } = skolemise(checker, signature, boundBy);
  for (const variable of synonym.signature ? skolems : []) checker.typeVariables.set(variable.name, variable);
  const because = (): string => `The expected type comes from ${boundBy}.`;
  const rhs = assuming(checker, assumptions, checker.checkExpr(builder, { type, because }));
  const { span } = synonym;
  return () => {
    const bindings = [{ tag: "Bind", name: builderName(synonym.name), rhs: rhs(), span } as const];
    return { tag: "Values", group: { tag: "Group", recursive: false, bindings, span }, span };
  };
}

function parameterAt(synonym: In<"PatternSynonym">, position: number): string {
  return required(synonym.parameters[position], "a parameter for each field of a pattern synonym");
}
