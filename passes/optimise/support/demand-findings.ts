/** What strictness analysis has found, in the form in which it is written on the tree. */
import type { Bind, Build } from "../../../ir/optimise/support/syntax.ts";
import { demandOn, EVERYTHING, insideField } from "./demand.ts";
import type { Demands } from "./strictness.ts";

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
