/** Seeing through expressions that build dictionaries. */
import { substitute } from "../../../ir/optimise/support/copy.ts";
import { isApplicative } from "../../../ir/optimise/support/summaries.ts";
import { call, type Expr, splitCall, splitLambda } from "../../../ir/optimise/support/syntax.ts";
import { isGlobal, unqualified } from "../../../ir/shared/names.ts";
import type { Definitions } from "../../shared/definitions.ts";

/** A superclass may be defined through another, but not for ever. */
const LONGEST_CHAIN = 16;

/** The body of a global's definition, given exactly the arguments in `expr`. */
function unfold(expr: Expr, definitions: Definitions): Expr | undefined {
  const { fn, args } = splitCall(expr);
  const rhs = fn.tag === "Var" ? definitions.unfolding(fn.name) : undefined;
  if (!rhs) return undefined;
  const { params, body } = splitLambda(rhs);
  const isSimple = body.tag === "Build" ? body.args.every(isApplicative) : isApplicative(body);
  if (params.length !== args.length || !isSimple) return undefined;
  return substitute(
    body,
    params.map((param, i) => [param, args[i] ?? fn]),
  );
}

/** `expr` as an instance applied to other dictionaries, if it is known to be one. */
function asInstance(expr: Expr, definitions: Definitions, fuel = LONGEST_CHAIN): Expr | undefined {
  const callee = definitions.callee(expr);
  if (!callee || fuel === 0 || !isApplicative(expr)) return undefined;
  if (callee.role === "dictionary" && isGlobal(callee.name)) return expr;
  const next = callee.role === "selector" ? select(expr, definitions, fuel - 1) : unfold(expr, definitions);
  return next && asInstance(next, definitions, fuel - 1);
}

/** `selector instance args`, as the selected field applied to `args`. */
export function select(expr: Expr, definitions: Definitions, fuel = LONGEST_CHAIN): Expr | undefined {
  const selector = definitions.callee(expr);
  const [dictionary, ...rest] = splitCall(expr).args;
  if (selector?.role !== "selector" || !dictionary) return undefined;
  const instance = asInstance(dictionary, definitions, fuel);
  const built = instance && unfold(instance, definitions);
  const field = built?.tag === "Build" ? built.args[positionOf(definitions.unfolding(selector.name))] : undefined;
  return field && call(field, rest);
}

/** Which field a selector picks. */
function positionOf(selector: Expr | undefined): number {
  let body = selector && splitLambda(selector).body;
  while (body?.tag === "Let" || body?.tag === "Join") body = body.body;
  const alt = body?.tag === "Case" ? body.alts[0] : undefined;
  return alt?.tag === "ConAlt" && alt.body.tag === "Var" ? alt.fields.indexOf(alt.body.name) : -1;
}

export interface ConstantDictionary {
  readonly expr: Expr;
  /** Equal for equal dictionaries. */
  readonly key: string;
  readonly label: string;
}

/** Polymorphic recursion builds ever deeper dictionaries. */
const DEEPEST_NESTING = 5;

/** `expr` in normal form, if it is made of instances alone. */
export function asConstant(expr: Expr, definitions: Definitions, depth = 0): ConstantDictionary | undefined {
  const instance = depth < DEEPEST_NESTING ? asInstance(expr, definitions) : undefined;
  if (!instance) return undefined;
  const { fn, args } = splitCall(instance);
  const parts = args.flatMap((arg) => asConstant(arg, definitions, depth + 1) ?? []);
  if (fn.tag !== "Var" || parts.length < args.length) return undefined;
  return {
    expr: call(
      fn,
      parts.map((part) => part.expr),
    ),
    key: `(${[fn.name, ...parts.map((part) => part.key)].join(" ")})`,
    label: [unqualified(fn.name).replace(/^\$f/, ""), ...parts.map((part) => part.label)].join("@"),
  };
}
