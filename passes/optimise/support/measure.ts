/**
 * The size of a function's body, and how much of it would melt away at a good call site.
 *
 *     variable, literal    0          call          1 + its arguments
 *     constructor          1          let, lambda   1 + the parts
 *     primitive            1          case          1 + the parts
 */
import {
  branchesOf,
  type Case,
  type Expr,
  type Guidance,
  splitCall,
  splitLambda,
} from "../../../ir/optimise/support/syntax.ts";
import type { UnfoldingSettings } from "../../../ir/optimise/support/unfolding-settings.ts";
import { tupleShape } from "../../../ir/shared/names.ts";
import type { Definitions } from "../../shared/definitions.ts";

interface Size {
  /** Infinite once the body is known to be too big. */
  readonly size: number;
  /** What a caller saves if it takes the result apart. */
  readonly result: number;
}

const TOO_BIG: Size = { size: Number.POSITIVE_INFINITY, result: 0 };
const DEAR_OPERATION = 4;

export function guidanceFor(rhs: Expr, settings: UnfoldingSettings, definitions: Definitions): Guidance {
  const { params, body } = splitLambda(rhs);
  const discounts = new Map(params.map((param) => [param, 0]));

  function discount(expr: Expr | undefined, amount: number): void {
    const before = expr?.tag === "Var" ? discounts.get(expr.name) : undefined;
    if (expr?.tag === "Var" && before !== undefined) discounts.set(expr.name, before + amount);
  }

  /** The result discount counts first, so that a large constructor application can still meet its selector. */
  function sized(size: number, result = 0): Size {
    return size - result > settings.creationThreshold ? TOO_BIG : { size, result };
  }

  /** The size of parts that are not the result. It gives up at the first that is too big. */
  function sum(parts: readonly Expr[], depth: number): number {
    return parts.reduce(
      (total, part) => (total > settings.creationThreshold ? TOO_BIG.size : total + measure(part, depth).size),
      0,
    );
  }

  function around(cost: number, tail: Expr, depth: number): Size {
    const inner = cost === TOO_BIG.size ? TOO_BIG : measure(tail, depth);
    return sized(cost + inner.size, inner.result);
  }

  function measureCall(expr: Expr, depth: number): Size {
    const { fn, args } = splitCall(expr);
    if (fn.tag !== "Var") return around(args.length + sum(args, depth), fn, depth);
    const cost = args.length === 0 ? 0 : 1 + args.length + sum(args, depth);
    if (definitions.summary(fn.name)?.role === "selector") {
      discount(args[0], settings.dictionaryDiscount);
      return sized(cost);
    }
    if (args.length > 0) discount(fn, settings.functionDiscount);
    return sized(cost, definitions.missingParams(expr).length > 0 ? settings.functionDiscount : 0);
  }

  function measureCase(node: Case, depth: number): Size {
    let total = 1 + sum([node.scrutinee], depth);
    let results = 0;
    let largest: Size = { size: 0, result: 0 };
    for (const branch of branchesOf(node)) {
      const measured = sized(total, results) === TOO_BIG ? TOO_BIG : measure(branch, depth);
      if (measured === TOO_BIG) return TOO_BIG;
      total += measured.size;
      results += measured.result;
      if (measured.size >= largest.size) largest = measured;
    }
    const isOnParameter = node.scrutinee.tag === "Var" && discounts.has(node.scrutinee.name);
    if (!isOnParameter || sized(total, results) === TOO_BIG) return sized(total, results);
    // With a known argument only one branch remains, and the caller need not allocate the argument.
    discount(node.scrutinee, 1 + total - largest.size);
    return { size: total, result: largest.result };
  }

  function measure(expr: Expr, outer: number): Size {
    // Each level of nesting costs something, so there is no need to reach the bottom of a deep body.
    const depth = outer + 1;
    if (depth > 2 * settings.creationThreshold + 10) return TOO_BIG;
    switch (expr.tag) {
      case "Var":
      case "App":
        return measureCall(expr, depth);
      case "Lit":
        return sized(expr.kind === "string" ? 1 + Math.ceil(expr.value.length / 4) : 0);
      case "Build": {
        const isFree = expr.args.length === 0 || tupleShape(expr.name)?.unboxed;
        return sized((isFree ? 0 : 1) + sum(expr.args, depth), expr.args.length + 1);
      }
      case "Prim":
        return sized(1 + sum(expr.args, depth));
      case "Foreign":
        return sized(DEAR_OPERATION + sum(expr.args, depth));
      case "Lambda":
        return sized(expr.params.length + sum([expr.body], depth), settings.functionDiscount);
      case "Let":
        return around(1 + sum([expr.binding.rhs], depth), expr.body, depth);
      case "LetRec":
        return around(
          expr.bindings.length +
            sum(
              expr.bindings.map((binding) => binding.rhs),
              depth,
            ),
          expr.body,
          depth,
        );
      case "Case":
        return measureCase(expr, depth);
      case "Join":
        return around(sum([expr.rhs], depth), expr.body, depth);
      case "Jump":
        return sized(sum(expr.args, depth));
    }
  }

  const { size, result } = measure(body, 0);
  if (size === TOO_BIG.size) return { arity: params.length, argDiscounts: [], resultDiscount: 0 };
  return { arity: params.length, size, argDiscounts: [...discounts.values()], resultDiscount: result };
}
