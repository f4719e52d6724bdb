/** What the languages from Matrices to NestedLets mean. To fail is to jump to whatever comes next. */
import type { Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { AnyNode, Node } from "../../kit/node.ts";
import { CALLS_FOREIGN_CODE, lambdaCalculus, withBinding } from "../../shared/semantics/core.ts";
import type { Scope } from "../../shared/semantics/scope.ts";
import { type Allocation, extend, type Semantics } from "../../shared/semantics/semantics.ts";
import { apply, later } from "../../shared/semantics/values.ts";
import { isUnliftedTypeName, splitTypeApp } from "../../shared/types.ts";
import type { Matrices } from "../matrices.ts";
import type { NoGuards } from "../no-guards.ts";
import { constantValue, convertedValue, listOf } from "./constants.ts";
import { constructorFunction, deconstruct, isTrue } from "./constructors.ts";
import { matchAll, matchLazily, patterns } from "./patterns.ts";

const NEXT = "the next alternative";

export function fail(scope: Scope): Lazy {
  return scope.jump(NEXT);
}

/** The scope in which a failure goes on to `next`. */
export function orElse(scope: Scope, next: () => Lazy): Scope {
  return scope.label(NEXT, () => later(next));
}

/** The first of the `choices` that does not fail. */
function firstOf<T>(choices: readonly T[], scope: Scope, attempt: (choice: T, scope: Scope) => Lazy): Lazy {
  const tryFrom = (i: number): Lazy => {
    const choice = choices[i];
    return choice === undefined
      ? fail(scope)
      : attempt(
          choice,
          orElse(scope, () => tryFrom(i + 1)),
        );
  };
  return tryFrom(0);
}

const sugared: Semantics = { ...lambdaCalculus, hasSugar: true };

export const matricesSemantics: Semantics = extend<Matrices>(sugared, {
  expressions: {
    Con: ({ name }, { world }) => constructorFunction(name, world),
    Literal: ({ value }, { world }) => constantValue(value, world),
    Overloaded: convertedValue,
    List: ({ items }, scope) => listOf(scope.suspendAll(items), scope.world),
    Range: ({ method, from, next, to }, scope) =>
      apply(
        scope.suspend(method),
        scope.suspendAll([from, next, to].filter((bound) => bound !== undefined)),
        scope.world,
      ),
    Conversion: ({ expr }, scope) => scope.suspend(expr),
    Unlifted: ({ expr }, scope) => scope.suspend(expr),
    App: (app, scope) => {
      const { fn, args } = spineOf(app);
      const operands = args.map((arg) => (arg.tag === "Unlifted" ? scope.evaluate(arg) : scope.suspend(arg)));
      return apply(scope.suspend(fn), operands, scope.world);
    },
    LetGroups: ({ groups, body }, scope) => bindGroups(groups, scope).suspend(body),
    Let: ({ binding, body }, scope) =>
      (binding.tag === "Bind" ? withBinding(binding, scope) : scope.bindRecursively([binding])).suspend(body),
    Else: ({ alternatives }, scope) => firstOf(alternatives, scope, (each, inner) => inner.suspend(each)),
    Fail: (_, scope) => fail(scope),
    Matrix: ({ subjects, rows }, outer) => {
      const values = subjects.map((subject) => outer.lookUp(subject));
      return firstRow(rows, values, outer);
    },
    // A row is evaluated once its patterns have matched.
    Clause: ({ where, alternatives }, scope) =>
      firstOf(alternatives, bindGroups(where, scope), ({ guards, body }, inner) => {
        const passed = guards.reduce<Scope | undefined>((each, guard) => each?.match(guard, undefined), inner);
        return passed ? passed.suspend(body) : fail(inner);
      }),
  },
  patterns: {
    ...patterns,
    ConAlt: ({ name, fields }, value, scope) => {
      const found = deconstruct(name, value, scope.world);
      return found && scope.bindAll(fields, found);
    },
    // A guard is a pattern that brings its own value.
    Test: ({ condition }, _, scope) => (isTrue(scope.suspend(condition), scope.world) ? scope : undefined),
    PatternGuard: ({ pattern, scrutinee, type }, _, scope) =>
      scope.match(
        pattern,
        isUnliftedTypeName(splitTypeApp(type).name) ? scope.evaluate(scrutinee) : scope.suspend(scrutinee),
      ),
    LetGuard: ({ groups }, _, scope) => bindGroups(groups, scope),
  },
  definitions: {
    Values: ({ group }, scope) => group.bindings.flatMap((binding) => scope.allocate(binding)),
    BindPattern: ({ pattern, rhs }, scope): Allocation[] => {
      const { matched, variables } = matchLazily(
        pattern,
        later(() => scope.suspend(rhs)),
        scope,
      );
      return pattern.tag === "PBang" ? [...variables, { name: "", value: matched, isStrict: true }] : variables;
    },
    ForeignImport: ({ name }, { world }) => [{ name, value: later(() => world.giveUp(CALLS_FOREIGN_CODE)) }],
    ForeignExport: () => [],
  },
});

export const noGuardsSemantics: Semantics = extend<NoGuards>(matricesSemantics, {
  expressions: { Row: ({ body }, scope) => scope.suspend(body) },
});

export function firstRow(
  rows: readonly (AnyNode & { readonly patterns: readonly AnyNode[] })[],
  values: readonly Lazy[],
  outer: Scope,
): Lazy {
  return firstOf(
    rows,
    outer,
    (row, scope) => matchAll(row.patterns.entries(), values, scope)?.suspend(row) ?? fail(scope),
  );
}

/** Groups are in the order of type inference, so an earlier one may use a later one that has a signature. */
function bindGroups(groups: readonly Node<Matrices, "Group">[], scope: Scope): Scope {
  return groups.length === 0 ? scope : scope.bindRecursively(groups.flatMap((group) => group.bindings));
}

/** `(f a) b` is one call, so an unlifted `b` is evaluated before any of it. */
function spineOf({ fn, args }: Pick<Node<Matrices, "App">, "fn" | "args">): Pick<Node<Matrices, "App">, "fn" | "args"> {
  return fn.tag === "App" ? spineOf({ fn: fn.fn, args: [...fn.args, ...args] }) : { fn, args };
}
