/**
 * How many more arguments an expression can wait for without repeating work, after GHC's arity analysis and
 * "Call Arity" (Breitner, 2014). The answer is a list of parameter names, so that IO's token can be told apart.
 */

import { isWorld } from "../../../ir/optimise/support/summaries.ts";
import {
  type Bind,
  bindingsIn,
  branchesOf,
  type Expr,
  isAtom,
  splitCall,
  splitLambda,
} from "../../../ir/optimise/support/syntax.ts";
import type { Definitions } from "../../shared/definitions.ts";

/** "any" is the answer of an expression that never returns, and the first guess for a recursive call. */
type Wanted = readonly string[] | "any";

function agree(a: Wanted, b: Wanted): Wanted {
  if (a === "any" || b === "any") return a === "any" ? b : a;
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  // Both branches have one type: if one is an IO action, so is the other.
  return shorter.length === 0 ? afterWork(longer) : shorter;
}

/** The "state hack": an IO action is seldom run twice, so work may move inside it. */
function afterWork(wanted: Wanted): Wanted {
  return wanted !== "any" && wanted.length === 1 && wanted.every(isWorld) ? wanted : [];
}

function isQuickScrutinee(expr: Expr): boolean {
  return expr.tag === "Var" || (expr.tag === "Prim" && !expr.effect);
}

const DEEPEST_NESTING = 3;

export class Arities {
  readonly #definitions: Definitions;
  /** All the parameters that a binding will have. */
  readonly #assumed = new Map<string, Wanted>();
  /** The parameters to add to each binding that has been solved. */
  readonly #extra = new Map<Bind, readonly string[]>();

  #nesting = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  extraFor(binding: Bind): readonly string[] {
    return this.#extra.get(binding) ?? [];
  }

  /** Starts from the best guess for each member of a group, and lowers the guesses until they hold. */
  solve(members: readonly Bind[], recursive: boolean): void {
    for (const { name } of members) this.#assumed.set(name, "any");
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      for (const member of members) {
        const { params, body } = splitLambda(member.rhs);
        const wanted = round > 5 || !mayGrow(member) ? [] : this.wantedBy(body, recursive && params.length > 0);
        const isShared = params.length === 0 && member.name !== "Main.main" && !this.#isCheap(body);
        const extra = wanted === "any" || isShared ? [] : wanted;
        const before = this.#assumed.get(member.name);
        const after = wanted === "any" && round === 0 && recursive ? "any" : [...params, ...extra];
        changed ||= recursive && (before === "any" || before?.length !== after.length);
        this.#assumed.set(member.name, after);
        this.#extra.set(member, extra);
      }
    }
  }

  /**
   * A local group is solved afresh each time, since the guesses around it may have changed. Past a few levels of
   * nesting that would take exponential time, so deeper groups are taken as they stand.
   */
  withGroup<T>(members: readonly Bind[], recursive: boolean, work: () => T): T {
    if (this.#nesting < DEEPEST_NESTING) {
      this.#nesting++;
      this.solve(members, recursive);
      this.#nesting--;
    } else {
      for (const { name, rhs } of members) this.#assumed.set(name, splitLambda(rhs).params);
    }
    const result = work();
    for (const { name } of members) this.#assumed.delete(name);
    return result;
  }

  /**
   * Moving a lambda outside a case changes `f undefined `seq` ()`. Only IO actions, and recursive functions, which
   * inlining cannot help, are allowed that: `pastCases`.
   */
  wantedBy(expr: Expr, pastCases: boolean): Wanted {
    switch (expr.tag) {
      case "Lambda":
        return expr.params;
      case "Let":
      case "LetRec": {
        const bindings = bindingsIn(expr);
        const functions = bindings.filter((binding) => binding.rhs.tag === "Lambda");
        return this.withGroup(functions, expr.tag === "LetRec", () => {
          const wanted = this.wantedBy(expr.body, pastCases);
          return bindings.every((binding) => this.#isCheap(binding.rhs, pastCases)) ? wanted : afterWork(wanted);
        });
      }
      case "Case": {
        const wanted = branchesOf(expr).reduce(
          (all: Wanted, branch) => agree(all, this.wantedBy(branch, pastCases)),
          "any",
        );
        return pastCases && isQuickScrutinee(expr.scrutinee) ? wanted : afterWork(wanted);
      }
      case "Join":
        return agree(this.wantedBy(expr.rhs, pastCases), this.wantedBy(expr.body, pastCases));
      case "Jump":
        return "any";
      default: {
        if (this.#definitions.diverges(expr)) return "any";
        const missing = this.#missingFrom(expr);
        return missing === "any" || splitCall(expr).args.every((arg) => this.#isCheap(arg))
          ? missing
          : afterWork(missing);
      }
    }
  }

  #missingFrom(expr: Expr): Wanted {
    const { fn, args } = splitCall(expr);
    const assumed = fn.tag === "Var" ? this.#assumed.get(fn.name) : undefined;
    return assumed === "any" ? assumed : (assumed?.slice(args.length) ?? this.#definitions.missingParams(expr));
  }

  #isCheap(expr: Expr, pastCases = false): boolean {
    if (expr.tag === "Let") return this.#isCheap(expr.binding.rhs) && this.#isCheap(expr.body);
    if (expr.tag === "LetRec")
      return expr.bindings.every(({ rhs }) => rhs.tag === "Lambda") && this.#isCheap(expr.body);
    if (expr.tag === "Case" && pastCases)
      return isQuickScrutinee(expr.scrutinee) && branchesOf(expr).every((branch) => this.#isCheap(branch, true));
    if (expr.tag === "Build" || expr.tag === "Lit") return expr.tag === "Lit" || expr.args.every(isAtom);
    if (expr.tag !== "App" || this.#missingFrom(expr).length === 0) return this.#definitions.isCheap(expr);
    return expr.args.every((arg) => this.#isCheap(arg));
  }
}

/** An alias is better inlined, and the shapes of dictionaries and selectors are relied on. */
function mayGrow({ role, rhs }: Bind): boolean {
  return role === undefined && rhs.tag !== "Var";
}
