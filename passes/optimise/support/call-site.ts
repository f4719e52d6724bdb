/** Whether to inline one call: a sum over the callee's guidance and what the call site can offer it. */
import type { Summary } from "../../../ir/optimise/support/summaries.ts";
import type { Guidance } from "../../../ir/optimise/support/syntax.ts";
import type { UnfoldingSettings } from "../../../ir/optimise/support/unfolding-settings.ts";
import { isGlobal } from "../../../ir/shared/names.ts";

/** A "value" is a constructor, literal or function. Any other expression but a bare variable has "structure". */
export type Argument = "trivial" | "structure" | "value";

/** What becomes of the call's result: a case takes it apart, a function that is keen on it gets it, or neither. */
export type Surroundings = "case" | "argument" | "boring";

export interface CallSite {
  readonly callee: Summary;
  readonly args: readonly Argument[];
  readonly surroundings: Surroundings;
  /** Asked last, since it may load the unfolding. */
  readonly isCheap: () => boolean;
}

export interface Verdict {
  readonly inline: boolean;
  readonly reason: string;
  readonly discount?: number;
}

const yes = (reason: string): Verdict => ({ inline: true, reason });
const no = (reason: string): Verdict => ({ inline: false, reason });

/** Without a case to meet it, a result is worth no more than this. */
const MODEST_RESULT = 4;

export function decide(site: CallSite, settings: UnfoldingSettings): Verdict {
  const { inline, loopBreaker, guidance, params, diverges } = site.callee;
  const isSaturated = site.args.length >= params.length;
  if (inline === "never") return no("it is marked NOINLINE");
  if (loopBreaker) return no("it is the loop breaker of a recursive group");
  if (!inline && guidance?.size === undefined) return no("it is too big");
  if (!inline && diverges) return no("it never returns, so there is nothing to gain");
  if (params.length === 0 && !site.isCheap()) return no("that would repeat the work of evaluating it");
  if (!isSaturated && site.args.every((arg) => arg === "trivial"))
    return no("the call is unsaturated, and no argument is interesting");
  if (inline) return yes(inline === "always" ? "it is marked INLINE" : "its unfolding is compulsory");

  const size = guidance?.size ?? 0;
  if (isSaturated && size <= (params.length === 0 ? 0 : params.length + 1)) return yes("it is no larger than the call");
  const discount = guidance ? discountAt(site, guidance, settings) : 0;
  const sum = `size ${size} - discount ${discount} = ${size - discount}`;
  if (size - discount > settings.useThreshold)
    return { ...no(`${sum}, over the threshold of ${settings.useThreshold}`), discount };
  if (!hasBenefit(site)) return { ...no(`${sum}, but nothing about the call is interesting`), discount };
  return { ...yes(`${sum}, within the threshold of ${settings.useThreshold}`), discount };
}

function hasBenefit({ callee, args, surroundings }: CallSite): boolean {
  const arity = callee.params.length;
  if (args.length > arity || args.some((arg) => arg !== "trivial")) return true;
  // A case can see what a lone variable is bound to without its being inlined.
  if (surroundings === "case") return args.length > 0;
  return arity > 0 && (surroundings === "argument" || !isGlobal(callee.name));
}

function discountAt({ args, surroundings }: CallSite, guidance: Guidance, { keenness }: UnfoldingSettings): number {
  const given = args.slice(0, guidance.arity);
  const forArguments = given.reduce(
    (sum, arg, i) => sum + { trivial: 0, structure: 1, value: guidance.argDiscounts[i] ?? 0 }[arg],
    0,
  );
  const used = args.length > guidance.arity ? "argument" : surroundings;
  const forResult = {
    boring: 0,
    argument: Math.min(MODEST_RESULT, guidance.resultDiscount),
    case: guidance.resultDiscount,
  }[used];
  // The call itself goes too: 1 for the function, and 1 for each argument.
  return 1 + given.length + Math.round(keenness * (forArguments + forResult));
}
