/** Comparing types without solving any unknown. The findings go into a map that the caller owns. */
import { Budget } from "./budget.ts";
import { expose, isVariable, type Rigid, type Substitution, type Term, type Variable } from "./term.ts";
import { refine, variablesOf } from "./walk.ts";

export function isSameLeaf(left: Term, right: Term): boolean {
  if (left.kind === "constant" && right.kind === "constant") return left.name === right.name;
  return left.kind === "text" && right.kind === "text" ? left.value === right.value : left === right;
}

/** The values of `variables` that turn each of the `patterns` into its target, if there are any. */
export function matchAll(
  variables: readonly Rigid[],
  patterns: readonly Term[],
  targets: readonly Term[],
  known?: Substitution,
): Map<Variable, Term> | undefined {
  const found = new Map<Variable, Term>();
  const budget = new Budget();
  const match = (pattern: Term, target: Term, isPattern: boolean): boolean => {
    budget.spend();
    const left = expose(pattern, known);
    if (isPattern && left.kind === "rigid" && variables.includes(left)) {
      const earlier = found.get(left);
      if (!earlier) found.set(left, target);
      return !earlier || match(earlier, target, false);
    }
    const right = expose(target, known);
    if (left.kind !== "application" || right.kind !== "application") return isSameLeaf(left, right);
    return match(left.fn, right.fn, isPattern) && match(left.arg, right.arg, isPattern);
  };
  return patterns.every((pattern, i) => match(pattern, targets[i] ?? pattern, true)) ? found : undefined;
}

export function allEqual(left: readonly Term[], right: readonly Term[], known?: Substitution): boolean {
  return matchAll([], left, right, known) !== undefined;
}

export function isEqual(left: Term, right: Term, known?: Substitution): boolean {
  return allEqual([left], [right], known);
}

/** Extends `found` until the two lists are equal, giving values to flexible variables, the deepest first. */
export function canUnify(
  lefts: readonly Term[],
  rights: readonly Term[],
  isFlexible: (variable: Variable) => boolean = () => true,
  found: Map<Variable, Term> = new Map(),
): boolean {
  const budget = new Budget();
  const depth = (term: Term): number => (isVariable(term) && isFlexible(term) ? term.level : -1);
  const unify = (one: Term, other: Term): boolean => {
    budget.spend();
    const left = expose(one, found);
    const right = expose(other, found);
    if (isSameLeaf(left, right)) return true;
    const [deeper, rest] = depth(right) > depth(left) ? [right, left] : [left, right];
    if (isVariable(deeper) && isFlexible(deeper)) {
      if (variablesOf([refine(rest, found)]).has(deeper)) return false;
      found.set(deeper, rest);
      return true;
    }
    return (
      left.kind === "application" &&
      right.kind === "application" &&
      unify(left.fn, right.fn) &&
      unify(left.arg, right.arg)
    );
  };
  return lefts.every((left, i) => unify(left, rights[i] ?? left));
}
