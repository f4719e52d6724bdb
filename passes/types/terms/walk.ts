/** The two walks over a whole type: looking at its parts, and replacing its variables. */
import { Budget } from "./budget.ts";
import {
  expose,
  follow,
  isVariable,
  type Rigid,
  type Scheme,
  type Substitution,
  spine,
  type Term,
  type Unknown,
  type Variable,
} from "./term.ts";

/** Visits each free variable, as often as it occurs, and each scheme. */
export function forEachPart(term: Term, visit: (part: Variable | Scheme) => void): void {
  const budget = new Budget();
  const walk = (next: Term, bound: readonly Variable[]): void => {
    budget.spend();
    const part = follow(next);
    if (part.kind === "application") {
      walk(part.fn, bound);
      walk(part.arg, bound);
    } else if (part.kind === "alias") {
      for (const arg of part.args) walk(arg, bound);
    } else if (part.kind === "scheme") {
      visit(part);
      for (const inner of [...part.context, part.body]) walk(inner, [...bound, ...part.variables]);
    } else if (isVariable(part) && !bound.includes(part)) visit(part);
  };
  walk(term, []);
}

/** In order of first occurrence. */
export function variablesOf(terms: readonly Term[]): Set<Variable> {
  const found = new Set<Variable>();
  for (const term of terms) {
    forEachPart(term, (part) => {
      if (part.kind !== "scheme") found.add(part);
    });
  }
  return found;
}

export function unknownsOf(terms: readonly Term[]): Unknown[] {
  return [...variablesOf(terms)].filter((variable) => variable.kind === "unknown");
}

/** The constructors and variables in a constraint's arguments, with repeats. */
export function leavesOf(constraint: Term): Term[] {
  return spine(constraint).args.flatMap((arg) => [spine(arg).head, ...leavesOf(arg)]);
}

export function hasForall(term: Term): boolean {
  let found = false;
  forEachPart(term, (part) => {
    found ||= part.kind === "scheme";
  });
  return found;
}

function mapVariables(term: Term, replace: (variable: Variable) => Term): Term {
  const budget = new Budget();
  const walk = (next: Term): Term => {
    budget.spend();
    const part = follow(next);
    switch (part.kind) {
      case "application": {
        const fn = walk(part.fn);
        const arg = walk(part.arg);
        return fn === part.fn && arg === part.arg ? part : { kind: "application", fn, arg };
      }
      case "alias":
        return part.args.length === 0 ? part : { ...part, args: part.args.map(walk), expansion: undefined };
      case "scheme":
        return { ...part, context: part.context.map(walk), body: walk(part.body) };
      default:
        return isVariable(part) ? replace(part) : part;
    }
  };
  return walk(term);
}

export function substitute(term: Term, replacements: Substitution): Term {
  return replacements.size === 0 ? term : mapVariables(term, (variable) => replacements.get(variable) ?? variable);
}

/** Applies what is `known` to full depth. */
export function refine(term: Term, known: Substitution | undefined): Term {
  if (!known) return term;
  return mapVariables(term, (variable) => (known.has(variable) ? refine(expose(variable, known), known) : variable));
}

export function replacing(variables: readonly Rigid[], by: (variable: Rigid, i: number) => Term): Map<Variable, Term> {
  return new Map(variables.map((variable, i) => [variable, by(variable, i)]));
}
