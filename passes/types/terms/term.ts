/**
 * Types as inference holds them. Unlike those of the IR, they have holes that unification fills in place, and a
 * variable is an object, not a name, so that substitution captures nothing.
 */

import { Base, Prim } from "../../../ir/shared/known-names.ts";
import { ARROW, LIST } from "../../../ir/shared/names.ts";

export type Term = Constant | Text | Application | Unknown | Rigid | Alias | Scheme;
export type Variable = Unknown | Rigid;

export interface Constant {
  readonly kind: "constant";
  readonly name: string;
}

/** A type-level string. */
export interface Text {
  readonly kind: "text";
  readonly value: string;
}

export interface Application {
  readonly kind: "application";
  readonly fn: Term;
  readonly arg: Term;
}

/** A type yet to be found. Its solution may mention only rigid variables of its `level` or lower. */
export interface Unknown {
  readonly kind: "unknown";
  readonly hint: string;
  level: number;
  /** True while it only waits to be told an expression's type, which may then have a `forall` in it. */
  admitsForall: boolean;
  solution: Term | undefined;
}

/** A variable that equals nothing but itself: a `forall`'s own, or a skolem that stands for one. */
export interface Rigid {
  readonly kind: "rigid";
  readonly name: string;
  readonly level: number;
  /** For messages: "the signature of `f`". */
  readonly boundBy?: string;
  readonly existential?: boolean;
  /** It is bound by the heading of a class or an instance. */
  readonly ofHeading?: boolean;
}

/** A synonym, kept for messages. It uses all its arguments and hides no `forall`, so a walk need not look inside. */
export interface Alias {
  readonly kind: "alias";
  readonly name: string;
  readonly args: readonly Term[];
  readonly expand: (args: readonly Term[]) => Term;
  expansion: Term | undefined;
}

export interface Scheme {
  readonly kind: "scheme";
  readonly variables: readonly Rigid[];
  readonly context: readonly Term[];
  readonly body: Term;
  /** Nobody wrote its variables, so they take no type arguments. */
  readonly inferred?: boolean;
}

/** Equalities that hold for a while, as they do after a match on a GADT constructor. */
export type Substitution = ReadonlyMap<Variable, Term>;

/** The class of `a ~ b`. */
export const EQUALITY = "~";

export function constant(name: string, ...args: readonly Term[]): Term {
  return apply({ kind: "constant", name }, args);
}

export function apply(head: Term, args: readonly Term[]): Term {
  return args.reduce((fn, arg) => ({ kind: "application", fn, arg }), head);
}

export function arrows(parameters: readonly Term[], result: Term): Term {
  return parameters.reduceRight((rest, parameter) => constant(ARROW, parameter, rest), result);
}

export function listOf(element: Term): Term {
  return constant(LIST, element);
}

export const STRING: Alias = {
  kind: "alias",
  name: Base.String,
  args: [],
  expand: () => listOf(constant(Prim.Char)),
  expansion: undefined,
};

export function unknown(level: number, hint = "t"): Unknown {
  return { kind: "unknown", hint, level, admitsForall: false, solution: undefined };
}

export function rigid(name: string, level = 0): Rigid {
  return { kind: "rigid", name, level };
}

export function scheme(variables: readonly Rigid[], context: readonly Term[], body: Term, inferred = false): Term {
  return variables.length + context.length === 0 ? body : { kind: "scheme", variables, context, body, inferred };
}

export function isVariable(term: Term): term is Variable {
  return term.kind === "unknown" || term.kind === "rigid";
}

/** Looks through solved unknowns, and shortens the way for next time. */
export function follow(term: Term): Term {
  if (term.kind !== "unknown" || !term.solution) return term;
  term.solution = follow(term.solution);
  return term.solution;
}

/** What a type is at its top: looks through solved unknowns, synonyms and the equalities that are `known`. */
export function expose(term: Term, known?: Substitution): Term {
  const found = follow(term);
  if (found.kind === "alias") {
    found.expansion ??= found.expand(found.args);
    return expose(found.expansion, known);
  }
  const refined = known && isVariable(found) ? known.get(found) : undefined;
  return refined ? expose(refined, known) : found;
}

/** `T a b` as its head and arguments. `name` is the head's, if that is a type constructor. */
export function spine(term: Term, known?: Substitution): { head: Term; name: string | undefined; args: Term[] } {
  const args: Term[] = [];
  let head = expose(term, known);
  while (head.kind === "application") {
    args.push(head.arg);
    head = expose(head.fn, known);
  }
  return { head, name: head.kind === "constant" ? head.name : undefined, args: args.reverse() };
}

/** The two sides of an application of `operator`, such as `->` or `~`. */
export function operands(operator: string, term: Term, known?: Substitution): [Term, Term] | undefined {
  const { name, args } = spine(term, known);
  const [left, right] = args;
  return name === operator && left && right ? [left, right] : undefined;
}
