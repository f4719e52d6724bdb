/**
 * A head with all its arguments at once. The result is unified with the expected type before any argument is
 * checked, so that what the context knows reaches the arguments.
 */

import { Base, Numbers } from "../../../ir/shared/known-names.ts";
import { builderName } from "../../../ir/shared/made-up-names.ts";
import { ARROW, HOLE } from "../../../ir/shared/names.ts";
import { quoteName, quoteType } from "../../../ir/shared/show-type.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import { isUnliftedTypeName } from "../../../ir/shared/types.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import type { Later, Proof } from "../solver/problems.ts";
import { arrows, expose, operands, scheme, spine, type Term } from "../terms/term.ts";
import { substitute } from "../terms/walk.ts";
import { explainResult, surplusSite } from "./call-hints.ts";
import type { Checker, Expectation, Inferred, Site } from "./checker.ts";
import { ANY_TYPE } from "./environment.ts";
import { checkPolymorphic, instantiate, openScheme, withProofs } from "./polymorphism.ts";
import { chooseSelector } from "./shared-fields.ts";
import { argumentReason, callSites, isInfix } from "./wording.ts";

type Argument = { readonly value: In<"Expr"> } | { readonly type: Type; readonly at: In<"ApplyType"> };

/** The function so far. `unstored` is as in a Value. */
type Head = Inferred & { readonly unstored?: number | undefined };

const CONVERSIONS: readonly string[] = [
  Numbers.fromIntegral,
  Numbers.realToFrac,
  Numbers.toInteger,
  Numbers.toRational,
];

/** `f $ x` is read as `f x`. That lets `x` be polymorphic, as in `runST $ do …`. */
function unwind(expr: In<"Expr">, args: readonly Argument[]): { head: In<"Expr">; args: readonly Argument[] } {
  if (expr.tag === "App") return unwind(expr.fn, [...expr.args.map((value) => ({ value })), ...args]);
  if (expr.tag === "ApplyType") return unwind(expr.fn, [{ type: expr.type, at: expr }, ...args]);
  const [first, second] = args;
  const isDollar = expr.tag === "Var" && expr.name === Base.apply;
  return isDollar && first && "value" in first && second ? unwind(first.value, args.slice(1)) : { head: expr, args };
}

export function checkApplication(checker: Checker, expr: In<"Expr">, expected: Expectation): Later<Out<"Expr">> {
  const { head: written, args } = unwind(expr, []);
  const values = args.flatMap((arg) => ("value" in arg ? [arg.value] : []));
  const head = written.tag === "SharedField" ? chooseSelector(checker, written, values[0], expected) : written;
  const sites = callSites(expr, head, values.length);
  const parameters: Term[] = [];
  let checked: Later<Out<"Expr">>[] = [];
  let fn = inferHead(checker, sites.head, head);
  const instantiated = (): Inferred => {
    const result = instantiate(checker, sites.head, fn, fn.unstored);
    return parameters.length === 0 ? markConversion(checker, head, result) : result;
  };
  for (const arg of args) {
    if ("type" in arg) {
      fn = applyToType(checker, sites.head, fn, arg.type, arg.at);
      continue;
    }
    const { type, build } = instantiated();
    const position = parameters.length;
    const [parameter, result] =
      operands(ARROW, type, checker.scope.known) ??
      asFunction(checker, surplusSite(expr, head, values, position), type);
    parameters.push(parameter);
    fn = { type: result, build: () => call(expr, build(), checked[position]) };
  }
  const { type, build } = instantiated();
  const wereOpen = parameters.map((parameter) => expose(parameter).kind === "unknown");
  checker.equate(sites.whole, type, {
    ...expected,
    because: () => explainResult(head, values, parameters, type, expected),
  });
  const followsResult = parameters.map((parameter, i) => wereOpen[i] && expose(parameter).kind !== "unknown");
  const check = (value: In<"Expr">, i: number): Later<Out<"Expr">> => {
    const because =
      argumentReason(expr, head, i, values.length, followsResult[i] ? expected.because : undefined) ?? expected.because;
    return checkArgument(checker, value, {
      type: parameters[i] ?? type,
      because,
      isLeftOperand: i === 0 && isInfix(head, values.length),
    });
  };
  // A comprehension's list comes last in its fold, but first in the source, and what follows should learn from it.
  const [source] =
    head.tag === "Var" && head.name === Base.foldrList ? values.slice(2, 3).map((list) => check(list, 2)) : [];
  checked = values.map((value, i) => (i === 2 && source) || check(value, i));
  return build;
}

function call(whole: In<"Expr">, fn: Out<"Expr">, arg: Later<Out<"Expr">> | undefined): Out<"Expr"> {
  const last = arg ? [arg()] : [];
  return fn.tag === "App"
    ? { ...fn, args: [...fn.args, ...last], span: whole.span }
    : { tag: "App", fn, args: last, span: whole.span };
}

/** Checks what is passed to a function or stored in a field. */
export function checkArgument(checker: Checker, expr: In<"Expr">, expected: Expectation): Later<Out<"Expr">> {
  const build = checker.checkExpr(expr, expected);
  const { scope } = checker;
  return () => {
    const isUnlifted = isUnliftedTypeName(spine(expected.type, scope.known).name);
    return isUnlifted ? { tag: "Unlifted", expr: build(), span: expr.span } : build();
  };
}

function asFunction(checker: Checker, site: Site, type: Term): [Term, Term] {
  const [parameter, result] = [checker.unknown(), checker.unknown()];
  checker.equate(site, type, { type: arrows([parameter], result) });
  return [parameter, result];
}

function inferHead(checker: Checker, site: Site, head: In<"Expr">): Head {
  switch (head.tag) {
    case "Var":
      return inferVariable(checker, site, head);
    case "Con": {
      const { form } = checker.environment.shape(head.name);
      if (form === "unidirectional") return { type: ANY_TYPE, build: noBuilder(checker, head, head.name) };
      const built: Out<"Expr"> = form === "constructor" ? head : { ...head, tag: "Var", name: builderName(head.name) };
      return { ...checker.environment.builder(head.name), build: () => built };
    }
    case "Annotated": {
      const expected = { type: checker.read(head.type), because: () => "The annotation says so." };
      return {
        type: expected.type,
        build: checkPolymorphic(checker, head.expr, expected, "the annotation", head.type),
      };
    }
    default:
      return checker.inferExpr(head);
  }
}

export function noBuilder(checker: Checker, at: In<"Expr">, synonym: string): Later<never> {
  const message = `The pattern synonym ${quoteName(synonym)} can match but not build: it has \`<-\` and no \`where\`.`;
  return checker.fail(at, "unidirectional-synonym", message);
}

function inferVariable(checker: Checker, site: Site, variable: In<"Var">): Head {
  const value = checker.environment.variable(variable.name);
  if (!value) {
    const message =
      `The field ${quoteName(variable.name)} cannot be used as a function, because its type has a variable that the ` +
      "record's type does not show. Match on the constructor instead.";
    return { type: ANY_TYPE, build: checker.fail(variable, "existential-selector", message) };
  }
  if (value.type === ANY_TYPE) checker.owner.tainted = true;
  checker.metFault ||= variable.name === HOLE;
  const proofs: Proof[] = [];
  value.recursiveUses?.push({ origin: checker.originOf(site), proofs });
  return { type: value.type, unstored: value.unstored, build: () => withProofs(variable, proofs) };
}

function markConversion(checker: Checker, head: In<"Expr">, fn: Inferred): Inferred {
  if (head.tag !== "Var" || !CONVERSIONS.includes(head.name)) return fn;
  const type = checker.written(fn.type);
  return {
    ...fn,
    build: () => ({ tag: "Conversion", name: head.name, type: type(), expr: fn.build(), span: head.span }),
  };
}

function applyToType(checker: Checker, site: Site, fn: Head, argument: Type, at: In<"ApplyType">): Head {
  if (fn.type === ANY_TYPE) return fn;
  const top = expose(fn.type);
  if (top.kind !== "scheme") {
    const message =
      `The type argument ${quoteType(argument)} has no variable to stand for in ${site.subject()}. ` +
      "Only the variables of a written signature can be given in this way.";
    return { type: ANY_TYPE, build: checker.fail(at, "bad-type-argument", message) };
  }
  const [first, ...rest] = top.inferred ? [] : top.variables;
  if (first) {
    const remaining = scheme(rest, top.context, top.body);
    return { ...fn, type: substitute(remaining, new Map([[first, checker.read(argument)]])) };
  }
  const { type, proofs } = openScheme(checker, site, top);
  return applyToType(checker, site, { type, build: () => withProofs(fn.build(), proofs) }, argument, at);
}
