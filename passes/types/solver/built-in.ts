/** The classes whose instances the compiler makes up on demand. */

import { Base, Records } from "../../../ir/shared/known-names.ts";
import { ARROW, withoutNumber } from "../../../ir/shared/names.ts";
import { quoted } from "../../../ir/shared/notation/common.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import { selectorType } from "../../../ir/types/support/selector-type.ts";
import { constant, EQUALITY, expose, operands, spine, type Term, unknown } from "../terms/term.ts";
import { hasForall, replacing, substitute } from "../terms/walk.ts";
import { equation, proofOf, type Wanted, wanted } from "./problems.ts";
import type { Solver, Step } from "./solver.ts";

export function solveBuiltIn(solver: Solver, problem: Wanted): Step | undefined {
  const { known } = problem.scope;
  const { name, args } = spine(problem.constraint, known);
  const [first, second, third] = args;
  if (!first) return undefined;
  if (name === EQUALITY && second) {
    return { premises: [equation(problem, first, second)], proof: () => ({ tag: "ByReflexivity" }) };
  }
  if (name === Base.Typeable) return typeable(problem, expose(first, known));
  const label = expose(first, known);
  if (label.kind !== "text") return undefined;
  if (name === Base.KnownSymbol) return byName(name, label.value);
  return name === Records.HasField && second && third
    ? hasField(solver, problem, label.value, second, third)
    : undefined;
}

function byName(className: string, text: string): Step {
  return { premises: [], proof: () => ({ tag: "ByName", className, text }) };
}

function typeable(problem: Wanted, type: Term): Step | undefined {
  if (type.kind === "constant") return byName(Base.Typeable, withoutNumber(type.name));
  if (type.kind === "text") return byName(Base.Typeable, quoted(type.value, '"'));
  if (type.kind !== "application") return undefined;
  const fn = wanted(problem, constant(Base.Typeable, type.fn), problem);
  const arg = wanted(problem, constant(Base.Typeable, type.arg), problem);
  return { premises: [fn, arg], proof: () => ({ tag: "ByParts", fn: proofOf(fn)(), arg: proofOf(arg)() }) };
}

/** A field counts if its selector is an ordinary function: the field's type is neither hidden nor polymorphic. */
function hasField(solver: Solver, problem: Wanted, label: string, record: Term, value: Term): Step | undefined {
  const typeName = spine(record, problem.scope.known).name;
  const constructors = typeName === undefined ? [] : (solver.declarations.dataType(typeName)?.constructors ?? []);
  const owner = constructors.find(({ fields }) => fields.some((field) => field.label === label));
  const field = owner?.fields.find((each) => each.label === label);
  const declared = owner && field && selectorType(owner, field);
  const name = field?.selector;
  if (!declared || name === undefined) return undefined;
  const type = solver.classes.reader.read(declared);
  const { variables, body } = type.kind === "scheme" ? type : { variables: [], body: type };
  const replacements = replacing(variables, (variable) => unknown(problem.scope.level, variable.name));
  const sides = operands(ARROW, substitute(body, replacements));
  if (!sides || hasForall(body)) return undefined;
  const ofField = { ...problem, subject: () => `the field ${quoteName(label)}` };
  return {
    premises: [equation(problem, record, sides[0]), equation(ofField, sides[1], value)],
    proof: () => ({ tag: "BySelector", name }),
  };
}
