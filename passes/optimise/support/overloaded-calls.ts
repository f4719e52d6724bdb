/** What the two specialising passes share. */
import { copy } from "../../../ir/optimise/support/copy.ts";
import type { Summary } from "../../../ir/optimise/support/summaries.ts";
import { type Bind, bind, call, type Expr, splitLambda } from "../../../ir/optimise/support/syntax.ts";
import type { Definitions } from "../../shared/definitions.ts";
import { asConstant } from "./dictionaries.ts";

/** A call whose dictionaries are all constants. */
export interface OverloadedCall {
  readonly callee: Summary;
  readonly rhs: Expr;
  readonly dictionaries: readonly Expr[];
  readonly rest: readonly Expr[];
  /** Equal for calls that can share a copy. */
  readonly key: string;
  readonly label: string;
}

export function overloadedCall(expr: Expr, definitions: Definitions): OverloadedCall | undefined {
  const callee = definitions.callee(expr);
  const count = callee?.dictionaries;
  if (expr.tag !== "App" || !callee || !count || callee.role || callee.inline === "never") return undefined;
  const constants = expr.args.slice(0, count).flatMap((arg) => asConstant(arg, definitions) ?? []);
  const rhs = constants.length === count ? definitions.unfolding(callee.name) : undefined;
  if (!rhs) return undefined;
  return {
    callee,
    rhs,
    dictionaries: constants.map((constant) => constant.expr),
    rest: expr.args.slice(count),
    key: [callee.name, ...constants.map((constant) => constant.key)].join(" "),
    label: constants.map((constant) => constant.label).join("@"),
  };
}

/** The callee's definition under a new name, with the call's dictionaries in place of its first parameters. */
export function specialised(
  { callee, rhs, dictionaries }: OverloadedCall,
  name: string,
  rename: (local: string) => string,
): Bind {
  const { params, body } = splitLambda(rhs);
  const left = params.slice(dictionaries.length);
  const rest =
    rhs.tag === "Lambda" && left.length > 0 ? { ...rhs, params: left } : call(body, dictionaries.slice(params.length));
  const replacements = params.flatMap((param, i) => (dictionaries[i] ? [[param, dictionaries[i]] as const] : []));
  return { ...bind(name, copy(rest, rename, replacements)), ...(callee.inline && { inline: callee.inline }) };
}
