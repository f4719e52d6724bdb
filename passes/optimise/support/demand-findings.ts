/** What strictness analysis finds inside one top-level definition, and the form in which that is written on the tree. */
import { type Bind, type Build, type Expr, subexpressions } from "../../../ir/optimise/support/syntax.ts";
import { type Demand, demandOn, EVERYTHING, type Fields, insideField, NO_FIELDS } from "./demand.ts";

/** The demand of a body, on its parameters and free variables alike, where `wanted` are wanted of its result. */
export interface Signature {
  readonly params: readonly string[];
  readonly demand: Demand;
  readonly wanted?: Fields;
}

export class Demands {
  readonly signatures = new Map<string, Signature>();
  /** The lets whose bodies are sure to evaluate them. */
  readonly lets = new Set<string>();
  /** The lets whose bodies never return. */
  readonly doomed = new Set<string>();
  /** The fields that are wanted of each constructor application. */
  readonly fields = new Map<Expr, Fields>();
  readonly #root: Expr | undefined;
  #shared: ReadonlySet<Expr> | undefined;

  constructor(root?: Expr) {
    this.#root = root;
  }

  /** One node may stand in two places of a definition. What is wanted of it in one says nothing of the other. */
  surelyWantedOf(node: Expr, wanted: Fields): Fields {
    if (wanted.size === 0 || !this.#root) return NO_FIELDS;
    this.#shared ??= sharedNodesIn(this.#root);
    return this.#shared.has(node) ? NO_FIELDS : wanted;
  }
}

function sharedNodesIn(root: Expr): Set<Expr> {
  const [seen, shared] = [new Set<Expr>(), new Set<Expr>()];
  const visit = (node: Expr): void => {
    if (node.tag === "App" || node.tag === "Build") (seen.has(node) ? shared : seen).add(node);
    for (const below of subexpressions(node)) visit(below);
  };
  visit(root);
  return shared;
}

export type DemandFindings = Pick<Bind, "strictIn" | "strictFields" | "diverges" | "demanded">;

export function findingsFor(name: string, found: Demands): DemandFindings {
  const { params = [], demand = undefined, wanted = undefined } = found.signatures.get(name) ?? {};
  // The message of an error is better left a thunk: it is seldom wanted.
  const onParameters = params.map((param) => (demand && demand !== EVERYTHING ? demandOn(demand, param) : undefined));
  return {
    strictIn: params.length > 0 ? onParameters.map((fields) => fields !== undefined) : undefined,
    strictFields: onParameters.some((fields) => fields?.size)
      ? onParameters.map((fields) => [...(fields ?? [])])
      : undefined,
    diverges: (demand === EVERYTHING && !wanted?.size) || undefined,
    demanded: found.lets.has(name) || undefined,
  };
}

export function demandedArguments(node: Build, found: Demands): boolean[] | undefined {
  const wanted = found.fields.get(node);
  return wanted && node.args.length > 0 ? node.args.map((_, i) => insideField(wanted, i) !== undefined) : undefined;
}
