/** The words for a problem that stayed unsolved. */

import { Records } from "../../../ir/shared/known-names.ts";
import { ARROW, displayName, moduleOf } from "../../../ir/shared/names.ts";
import { inWords, quoteName } from "../../../ir/shared/show-type.ts";
import { isEqual } from "../terms/compare.ts";
import { expose, operands, spine, type Term } from "../terms/term.ts";
import type { Clash } from "../terms/unify.ts";
import { refine, unknownsOf, variablesOf } from "../terms/walk.ts";
import { messageWriter, type TypeWriter } from "../terms/write.ts";
import { mismatchHint, missingInstanceHint, misspeltTypeHint } from "./hints.ts";
import type { Instances } from "./instances.ts";
import { type Equation, rootOf, type Wanted } from "./problems.ts";

export interface Explanation {
  readonly code: string;
  readonly message: string;
}

const CODES = {
  different: "type-mismatch",
  infinite: "infinite-type",
  escape: "escaping-type-variable",
  forall: "impredicative-type",
  untouchable: "untouchable-type",
} as const;

function sentences(...parts: readonly (string | undefined | false)[]): string {
  return parts.filter(Boolean).join(" ");
}

export function explainEquation(problem: Equation, clash: Clash): Explanation {
  const { actual, expected, subject, because, scope } = problem;
  const writer = messageWriter();
  const [wanted, found] = [writer.quote(expected), writer.quote(actual)];
  const headline = problem.headline?.(wanted, found) ?? `Expected ${wanted}, but ${subject()} has type ${found}.`;
  const isWhole = isEqual(clash.left, actual) || isEqual(clash.left, expected);
  const refined = [...variablesOf([actual, expected])].filter(
    (each) => each.kind === "rigid" && scope.known?.has(each),
  );
  const equalities = refined.map((each) => `${writer.quote(each)} is ${writer.quote(refine(each, scope.known))}`);
  const [left, right] = [expose(clash.left, scope.known), expose(clash.right, scope.known)];
  return {
    code: CODES[clash.why],
    message: sentences(
      headline,
      clash.why !== "different" ? explainObstacle(clash, writer) : undefined,
      clash.why === "different" && !isWhole && `${writer.quote(clash.left)} is not ${writer.quote(clash.right)}.`,
      equalities.length > 0 && `The patterns matched here say that ${inWords(equalities)}.`,
      because?.(),
      clash.why === "different" &&
        (explainRigids(left, right, writer) ?? (!problem.headline && mismatchHint(clash.left, clash.right))),
    ),
  };
}

function explainObstacle({ why, left, right }: Clash, writer: TypeWriter): string {
  const [variable, type] = [writer.quote(left), writer.quote(right)];
  if (why === "infinite") return `${variable} would have to be ${type}, which contains it: an infinite type.`;
  if (why === "forall") return `A type variable such as ${variable} cannot stand for ${type}, which has a \`forall\`.`;
  if (why === "untouchable") {
    return `A type from outside a match on a GADT, such as ${variable}, cannot be inferred inside it: add a signature.`;
  }
  const binder = (right.kind === "rigid" && right.boundBy) || "its `forall`";
  return `${type} would escape: it has a meaning only within ${binder}.`;
}

function explainRigids(left: Term, right: Term, writer: TypeWriter): string | undefined {
  const areNamesakes =
    left.kind === "rigid" && right.kind === "rigid" && displayName(left.name) === displayName(right.name);
  if (!areNamesakes || !left.boundBy || !right.boundBy || left.existential || right.existential) {
    return explainRigid(left, writer) ?? explainRigid(right, writer);
  }
  return (
    `${writer.quote(left)} is bound by ${left.boundBy}, and ${writer.quote(right)} by ${right.boundBy}. ` +
    "A signature's variables are its own, unless an outer signature starts with a `forall` that binds them."
  );
}

function explainRigid(term: Term, writer: TypeWriter): string | undefined {
  if (term.kind !== "rigid" || term.boundBy === undefined) return undefined;
  const name = writer.quote(term);
  return term.existential
    ? `${name} is hidden by ${term.boundBy}, and could be any type.`
    : (misspeltTypeHint(term) ?? `${name} is bound by ${term.boundBy}, so the code must work whatever type it is.`);
}

export function explainWanted(problem: Wanted, instances: Instances): Explanation {
  const writer = messageWriter();
  const { constraint, scope, abandoned } = problem;
  const shown = writer.quote(abandoned === undefined ? refine(constraint, scope.known) : constraint);
  const purpose = problem.parent ? ` for ${writer.quote(rootOf(problem).constraint)}` : "";
  const need = `${shown}, which ${problem.subject()} needs${purpose}`;
  if (abandoned !== undefined) {
    return { code: "endless-instances", message: `Gave up the search for ${need}: ${abandoned}.` };
  }
  const { name, args } = spine(constraint, scope.known);
  const heads = args.map((arg) => spine(arg, scope.known).head);
  const lookup = instances.lookUp(constraint, scope.known);
  const [open] = unknownsOf([constraint]);
  const couldBeSolved = name === Records.HasField ? heads.slice(0, 2) : heads;
  if (open && (lookup.found !== "none" || couldBeSolved.some((head) => head.kind === "unknown"))) {
    const message = `Nothing decides the type ${writer.quote(open)} in ${need}. A type annotation would.`;
    return { code: "ambiguous-type", message };
  }
  if (lookup.found === "several") {
    const rivals = inWords(lookup.instances.map(({ head }) => messageWriter().quote(head)));
    return { code: "overlapping-instances", message: `More than one instance could give ${need}: ${rivals}.` };
  }
  const isNegativeArgument = args.some((arg) => operands(ARROW, arg)) && problem.subject().endsWith("`-`");
  return {
    code: "missing-instance",
    message: sentences(
      `There is no instance ${need}.`,
      name !== undefined && hint(name, args, heads, writer, instances.module),
      isNegativeArgument && "A negative argument needs parentheses, as in `f (-1)`.",
    ),
  };
}

function hint(name: string, args: Term[], heads: Term[], writer: TypeWriter, module: string): string | undefined {
  const [first, second] = heads;
  if (name === Records.HasField && first?.kind === "text" && second?.kind === "constant" && args[1]) {
    return `${writer.quote(args[1])} has no field ${quoteName(first.value)} that can be selected.`;
  }
  const variable = heads.find((head) => head.kind === "rigid");
  if (variable?.boundBy !== undefined) {
    return variable.existential
      ? explainRigid(variable, writer)
      : (misspeltTypeHint(variable) ?? `Add the constraint to ${variable.boundBy}.`);
  }
  return args[0] && missingInstanceHint(name, args[0], (type) => moduleOf(type) === module);
}
