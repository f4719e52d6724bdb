/** What evaluating an expression is sure to evaluate. */
export type Demand = ReadonlySet<string> | typeof EVERYTHING;

/** The demand of an expression that never returns: evaluating anything first would do no harm. */
export const EVERYTHING = "everything";
export const NOTHING: ReadonlySet<string> = new Set();

/** Forgetting a demand is always safe, and keeps long chains of cases linear. */
const MOST_VARIABLES = 64;

export function demands(demand: Demand, name: string): boolean {
  return demand === EVERYTHING || demand.has(name);
}

/** One thing is evaluated and then the other. */
export function both(a: Demand, b: Demand): Demand {
  if (a === EVERYTHING || b === EVERYTHING) return EVERYTHING;
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a;
  return new Set([...a, ...b].slice(0, MOST_VARIABLES));
}

/** One or the other is evaluated. */
export function either(a: Demand, b: Demand): Demand {
  if (a === EVERYTHING || b === EVERYTHING) return a === EVERYTHING ? b : a;
  return new Set([...a].filter((name) => b.has(name)));
}

export function without(bound: readonly string[], demand: Demand): Demand {
  if (demand === EVERYTHING || !bound.some((name) => demand.has(name))) return demand;
  return new Set([...demand].filter((name) => !bound.includes(name)));
}

export function isSameDemand(a: Demand, b: Demand): boolean {
  return a === EVERYTHING || b === EVERYTHING ? a === b : a.size === b.size && [...a].every((name) => b.has(name));
}
