/** The fields of a value that are sure to be evaluated. "0.1" is field 1 of field 0, and comes with "0". */
export type Fields = ReadonlySet<string>;

/** What evaluating an expression is sure to evaluate: some variables, each with some of its fields. */
export type Demand = ReadonlyMap<string, Fields> | typeof EVERYTHING;

/** The demand of an expression that never returns: evaluating anything first would do no harm. */
export const EVERYTHING = "everything";
export const NOTHING: ReadonlyMap<string, Fields> = new Map();
export const NO_FIELDS: Fields = new Set();

/** Forgetting a demand is always safe. These keep long chains of cases linear, and recursive types finite. */
const MOST_VARIABLES = 64;
const DEEPEST_FIELD = 3;

/** Undefined if `name` may be left alone. */
export function demandOn(demand: Demand, name: string): Fields | undefined {
  return demand === EVERYTHING ? NO_FIELDS : demand.get(name);
}

/** What `demand` does to a value whose fields have been given these names. */
export function demandOnFields(demand: Demand, names: readonly string[]): Fields {
  if (demand === EVERYTHING) return NO_FIELDS;
  const paths = names.flatMap((name, i) => {
    const inner = demand.get(name);
    return inner ? [`${i}`, ...Array.from(inner, (path) => `${i}.${path}`)] : [];
  });
  return new Set(paths.filter((path) => path.split(".").length <= DEEPEST_FIELD));
}

/** Undefined if field `i` may be left alone. */
export function insideField(fields: Fields, i: number): Fields | undefined {
  if (!fields.has(`${i}`)) return undefined;
  const prefix = `${i}.`;
  return new Set([...fields].filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length)));
}

export function allFields(a: Fields, b: Fields): Fields {
  return b.size === 0 ? a : new Set([...a, ...b]);
}

export function commonFields(a: Fields, b: Fields): Fields {
  return a.size === 0 ? a : new Set([...a].filter((path) => b.has(path)));
}

/** One thing is evaluated and then the other. */
export function both(a: Demand, b: Demand): Demand {
  if (a === EVERYTHING || b === EVERYTHING) return EVERYTHING;
  if (a.size === 0 || b.size === 0) return a.size === 0 ? b : a;
  const all = new Map(a);
  for (const [name, fields] of b) {
    if (all.size < MOST_VARIABLES) all.set(name, allFields(all.get(name) ?? NO_FIELDS, fields));
  }
  return all;
}

/** One or the other is evaluated. */
export function either(a: Demand, b: Demand): Demand {
  if (a === EVERYTHING || b === EVERYTHING) return a === EVERYTHING ? b : a;
  const common = new Map<string, Fields>();
  for (const [name, fields] of a) {
    const others = b.get(name);
    if (others) common.set(name, commonFields(fields, others));
  }
  return common;
}

export function without(bound: readonly string[], demand: Demand): Demand {
  if (demand === EVERYTHING || !bound.some((name) => demand.has(name))) return demand;
  const rest = new Map(demand);
  for (const name of bound) rest.delete(name);
  return rest;
}

export function isSameDemand(a: Demand, b: Demand): boolean {
  if (a === EVERYTHING || b === EVERYTHING) return a === b;
  const isSame = (x: Fields, y: Fields | undefined): boolean =>
    x.size === y?.size && commonFields(x, y).size === x.size;
  return a.size === b.size && [...a].every(([name, fields]) => isSame(fields, b.get(name)));
}
