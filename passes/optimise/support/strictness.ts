/**
 * First-order strictness analysis, working backwards from a result that is needed (Mycroft, 1980).
 *
 * 1. A case demands its scrutinee's variables, and those that all of its branches agree on.
 * 2. A saturated call demands the arguments that its callee is strict in, and the callee's own free variables.
 * 3. A recursive group starts as if it never returned, and is analysed again until nothing changes.
 * 4. After an effect nothing is demanded: the effect must happen even if what follows fails.
 */

import { SILENT_EFFECTS } from "../../../ir/optimise/support/primitives.ts";
import {
  type Bind,
  bindingsIn,
  type Case,
  type Expr,
  type Module,
  splitCall,
  splitLambda,
  subexpressions,
} from "../../../ir/optimise/support/syntax.ts";
import { isGlobal, unboxedTupleName } from "../../../ir/shared/names.ts";
import type { Definitions } from "../../shared/definitions.ts";
import { both, type Demand, demands, EVERYTHING, either, isSameDemand, NOTHING, without } from "./demand.ts";

/** The demand of a body, on its parameters and free variables alike. */
interface Signature {
  readonly params: readonly string[];
  readonly demand: Demand;
}

const MOST_ROUNDS = 10;

function isEffect({ scrutinee, alts: [alt] }: Case): boolean {
  if (scrutinee.tag === "Prim" || scrutinee.tag === "Foreign")
    return scrutinee.effect && !(scrutinee.tag === "Prim" && SILENT_EFFECTS.has(scrutinee.name));
  return alt?.tag === "ConAlt" && alt.name === unboxedTupleName(1);
}

export class Strictness {
  readonly signatures = new Map<Bind, Signature>();
  /** The lets whose bodies are sure to evaluate them. */
  readonly demanded = new Set<Bind>();
  readonly #inScope = new Map<string, Signature>();
  readonly #definitions: Definitions;
  /** Demand only what is evaluated first, so that no exception can overtake another. */
  readonly #keepsOrder: boolean;

  constructor(definitions: Definitions, keepsOrder: boolean) {
    this.#definitions = definitions;
    this.#keepsOrder = keepsOrder;
  }

  analyseGroup(members: readonly Bind[], recursive: boolean): void {
    const record = (member: Bind, demand: Demand): void => {
      const signature = { params: splitLambda(member.rhs).params, demand };
      this.signatures.set(member, signature);
      this.#inScope.set(member.name, signature);
    };
    // An inner loop resumes from its last answer, or nested loops would take exponential time.
    for (const member of members)
      record(member, this.signatures.get(member)?.demand ?? (this.#keepsOrder ? NOTHING : EVERYTHING));
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      for (const member of members) {
        const found = this.#demandOf(splitLambda(member.rhs).body);
        const demand = round < MOST_ROUNDS ? found : NOTHING;
        changed ||= recursive && !isSameDemand(demand, this.signatures.get(member)?.demand ?? NOTHING);
        record(member, demand);
      }
    }
  }

  #demandOf(expr: Expr): Demand {
    switch (expr.tag) {
      case "Var":
      case "App":
        return this.#demandOfCall(expr);
      case "Case":
        return this.#demandOfCase(expr);
      case "Let":
      case "LetRec": {
        const members = bindingsIn(expr);
        this.analyseGroup(members, expr.tag === "LetRec");
        const demand = this.#demandOf(expr.body);
        for (const member of members) {
          if (expr.tag === "Let" && demand !== EVERYTHING && demand.has(member.name)) this.demanded.add(member);
          else this.demanded.delete(member);
          this.#inScope.delete(member.name);
        }
        return without(
          members.map(({ name }) => name),
          demand,
        );
      }
      case "Join": {
        this.#inScope.set(expr.label, { params: expr.params, demand: this.#demandOf(expr.rhs) });
        const demand = this.#demandOf(expr.body);
        this.#inScope.delete(expr.label);
        return demand;
      }
      case "Jump":
        return this.#demandOfApplying(this.#inScope.get(expr.label), expr.args);
      default:
        for (const lazy of subexpressions(expr)) this.#demandOf(lazy);
        return this.#definitions.diverges(expr) && !this.#keepsOrder ? EVERYTHING : NOTHING;
    }
  }

  #demandOfCase(node: Case): Demand {
    const first = this.#demandOf(node.scrutinee);
    const branches = node.alts.map((alt) => without(alt.tag === "ConAlt" ? alt.fields : [], this.#demandOf(alt.body)));
    const rest = branches.reduce(either, node.fallback ? this.#demandOf(node.fallback) : EVERYTHING);
    return this.#keepsOrder || isEffect(node) ? first : both(first, without([node.binder], rest));
  }

  #demandOfCall(expr: Expr): Demand {
    const { fn, args } = splitCall(expr);
    const signature = fn.tag === "Var" ? this.#signatureOf(fn.name) : undefined;
    const applying = this.#demandOfApplying(signature, args);
    if (fn.tag !== "Var") return this.#demandOf(fn);
    const isFunction = signature !== undefined && signature.params.length > 0;
    if (isFunction || isGlobal(fn.name)) return applying;
    return this.#keepsOrder ? new Set([fn.name]) : both(new Set([fn.name]), applying);
  }

  #demandOfApplying(signature: Signature | undefined, args: readonly Expr[]): Demand {
    const ofArguments = args.map((arg) => this.#demandOf(arg));
    if (!signature || args.length < signature.params.length) return NOTHING;
    const { params, demand } = signature;
    return ofArguments.filter((_, i) => demands(demand, params[i] ?? "")).reduce(both, without(params, demand));
  }

  #signatureOf(name: string): Signature | undefined {
    const local = this.#inScope.get(name);
    const imported = local || this.#keepsOrder ? undefined : this.#definitions.summary(name);
    if (!imported) return local;
    const { params, strictIn, diverges } = imported;
    return { params, demand: diverges ? EVERYTHING : new Set(params.filter((_, i) => strictIn?.[i])) };
  }
}

/** Whether a module can see which exception was thrown. */
export function canCatch(module: Module): boolean {
  return module.imports.includes("Control.Exception");
}
