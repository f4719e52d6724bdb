import { Base, Numbers, Records } from "../../../ir/shared/known-names.ts";
import { CONS, displayName, isGlobal } from "../../../ir/shared/names.ts";
import { isOperator, quoted } from "../../../ir/shared/notation/common.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import type { In } from "../../../ir/types/support/syntax.ts";
import type { Phrase } from "../solver/problems.ts";
import type { Site } from "./checker.ts";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];

const SUGAR: Readonly<Record<string, string>> = {
  [Base.bind]: "this `do` statement",
  [Base.andThen]: "this `do` statement",
  [Base.fail]: "this pattern in a `do` block, as it can fail,",
  [Base.foldrList]: "this comprehension",
  [CONS]: "this comprehension",
  [Numbers.negate]: "this negation",
  [Records.getField]: "this field selection",
  [Records.fromLabel]: "this label",
};

export function describeConstant(value: In<"Constant">): string {
  if (value.tag === "Whole") return `the literal \`${value.value}\``;
  if (value.tag === "Character") return `the literal \`${quoted(String.fromCodePoint(value.code), "'")}\``;
  return value.tag === "Text" ? "this string" : "this number";
}

export function describe(expr: In<"Expr">): string {
  switch (expr.tag) {
    case "Var":
      return isInvented(expr) ? "the argument of this function" : quoteName(expr.name);
    case "Con":
      return quoteName(expr.name);
    case "Literal":
      return describeConstant(expr.value);
    case "Clauses":
      return expr.site.name === undefined ? "this function" : quoteName(expr.site.name);
    case "List":
    case "Range":
      return "this list";
    case "Construct":
      return `this ${quoteName(expr.name)}`;
    case "Update":
      return "this update";
    default:
      return "this expression";
  }
}

export function siteOf(expr: In<"Expr">): Site {
  return { at: expr, subject: () => describe(expr) };
}

/** A node that a pass built has the whole span of the node that it replaced. */
function isMadeUp(call: In<"Expr">, head: In<"Expr">): boolean {
  const [outer, inner] = [call.span, head.span];
  if (call === head || !outer || !inner) return call !== head;
  return outer.column === inner.column && outer.endLine === inner.endLine && outer.endColumn === inner.endColumn;
}

/** A local that a pass made up spans more than its name in brackets could. */
function isInvented({ name, span }: In<"Var">): boolean {
  if (isGlobal(name) || !span) return !isGlobal(name);
  return span.endLine > span.line || span.endColumn - span.column > displayName(name).length + 2;
}

function nameOf(head: In<"Expr">): string | undefined {
  return head.tag === "Var" || head.tag === "Con" ? head.name : undefined;
}

export interface CallSites {
  /** Where the head's constraints arise. */
  readonly head: Site;
  readonly whole: Site;
}

export function callSites(call: In<"Expr">, head: In<"Expr">, given: number): CallSites {
  const name = nameOf(head);
  const sugar = (): string | undefined => {
    if (name?.startsWith("(") && given > 1) return "this tuple";
    return name === undefined || !isMadeUp(call, head) ? undefined : (SUGAR[name] ?? "this expression");
  };
  const whole = (): string =>
    given === 0 ? describe(head) : name === undefined ? "this call" : `this call of ${describe(head)}`;
  return {
    head: {
      at: head,
      subject: () => sugar() ?? (name === undefined ? describe(head) : `this use of ${describe(head)}`),
    },
    whole: { at: call, subject: () => sugar() ?? whole() },
  };
}

export function isInfix(head: In<"Expr">, given: number): boolean {
  const name = nameOf(head);
  return given === 2 && name !== undefined && isOperator(name);
}

/** Undefined where the reason for the whole call serves better. `ofResult` is that reason, if it settled this type. */
export function argumentReason(
  call: In<"Expr">,
  head: In<"Expr">,
  i: number,
  given: number,
  ofResult: Phrase | undefined,
): Phrase | undefined {
  const name = nameOf(head);
  if (name === undefined) return () => "It is passed to a function that takes that type.";
  if (name.startsWith("(")) return undefined;
  if (isMadeUp(call, head)) {
    if (i === 0 && (name === Base.bind || name === Base.andThen)) {
      return () => "Each statement of a `do` block is an action in the block's own monad.";
    }
    return name === Base.foldrList && i === 2 ? () => "A generator draws from a list." : undefined;
  }
  return () => {
    const role = isInfix(head, given) ? `the ${i === 0 ? "left" : "right"} operand` : argumentRole(i, given);
    const place = `${role} of ${quoteName(name)}`;
    return ofResult
      ? `As ${place}, it decides the type of the result. ${ofResult()}`
      : `The expected type comes from ${place}.`;
  };
}

export function argumentRole(i: number, count: number): string {
  if (count === 1) return "the argument";
  return i < ORDINALS.length ? `the ${ORDINALS[i]} argument` : `argument ${i + 1}`;
}
