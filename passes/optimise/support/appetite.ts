/**
 * Which further arguments an expression would put to use, because one of its tails is a lambda or a partial call.
 * The other tails may be anything at all, so this says only where arguments are worth taking.
 */
import { bindingsIn, branchesOf, type Expr, splitCall } from "../../../ir/optimise/support/syntax.ts";
import type { Definitions } from "../../shared/definitions.ts";
import { NO_PARAMETERS, type Parameters } from "./apply.ts";

function longer(a: Parameters, b: Parameters): Parameters {
  return b.params.length > a.params.length ? b : a;
}

export function after(given: number, { params, action }: Parameters): Parameters {
  return given < params.length ? { params: params.slice(given), action } : NO_PARAMETERS;
}

export class Appetites {
  readonly #definitions: Definitions;
  /** By right-hand side, since other definitions use the names of locals again. */
  readonly #known = new Map<Expr, Parameters>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  of(expr: Expr): Parameters {
    switch (expr.tag) {
      case "Lambda": {
        const more = expr.action ? NO_PARAMETERS : this.of(expr.body);
        return more.params.length === 0 ? expr : { params: [...expr.params, ...more.params], action: more.action };
      }
      case "Let":
      case "LetRec":
        return this.#definitions.withLocals(bindingsIn(expr), () => this.of(expr.body));
      case "Case":
        return branchesOf(expr).reduce((most, branch) => longer(most, this.of(branch)), NO_PARAMETERS);
      case "Join":
        return longer(this.of(expr.body), this.of(expr.rhs));
      default: {
        const { fn, args } = splitCall(expr);
        if (fn.tag === "Var") return after(args.length, this.ofName(fn.name));
        return args.length > 0 ? after(args.length, this.of(fn)) : NO_PARAMETERS;
      }
    }
  }

  /** All that a variable would take, its own parameters included. */
  ofName(name: string): Parameters {
    const summary = this.#definitions.summary(name);
    if (!summary || summary.role) return NO_PARAMETERS;
    if (summary.expansion) return this.ofName(summary.expansion);
    const rhs = this.#definitions.isImported(name) ? undefined : this.#definitions.unfolding(name);
    if (!rhs) return summary;
    // A recursive call finds the first of these answers.
    if (!this.#known.has(rhs)) this.#known.set(rhs, summary).set(rhs, this.of(rhs));
    return this.#known.get(rhs) ?? summary;
  }
}
