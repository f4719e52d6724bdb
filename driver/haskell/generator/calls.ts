/** Calling a value so that the call has a wanted type, and so that the compiler can infer the types of its arguments. */
import {
  applied,
  asOperator,
  asPrefix,
  atom,
  evident,
  type Fixity,
  infix,
  type Name,
  needing,
  type Operand,
  type Phrase,
  typed,
  use,
} from "./code.ts";
import type { Scope, Value } from "./scope.ts";
import { FUNCTION, LIST, parametersOf, resultAfter } from "./standard-types.ts";
import { instancesFor, matchType, mentions, pinned, type Substitution, substitute, type Type } from "./types.ts";

export interface Call {
  readonly value: Value;
  /** How many arguments it takes. */
  readonly count: number;
  /** What the wanted type says about the value's variables. */
  readonly known: Substitution;
}

export function callsOf(values: readonly Value[], type: Type): Call[] {
  return values.flatMap((value) =>
    [0, ...parametersOf(value.type).map((_, index) => index + 1)].flatMap((count) => {
      const known = matchType(resultAfter(count, value.type), type, value.variables);
      return known ? [{ value, count, known }] : [];
    }),
  );
}

/** Makes the arguments, which `write` puts together with the function. */
export function growCall(scope: Scope, call: Call, write: (args: readonly Operand[]) => Phrase): Phrase {
  const { value, count, known } = call;
  const substitution = scope.instantiate(value.variables, known);
  const parameters = parametersOf(value.type).slice(0, count);
  const pins = parametersToPin(call, parameters);
  const args = parameters.map((parameter, index) => {
    const term = scope.term(substitute(parameter, substitution));
    return pins.has(index) ? pinned(term) : term;
  });
  const instances = [...substitution].map(([variable, type]) => instancesFor(type, ...variable.classes));
  const isEvident = known.size === 0 && (!value.pins || (value.pins === "lists" && pins.size > 0));
  return evident(needing(write(args), ...instances, ...(value.needs ? [value.needs] : [])), isEvident);
}

/** Each variable that the result leaves open is fixed by one argument, if possible one that is not a function. */
function parametersToPin({ value, known }: Call, parameters: readonly Type[]): Set<number> {
  const places = parameters.map((type, index) => ({ type, index }));
  const pins = places.filter(({ type }) => value.pins === "all" || (value.pins === "lists" && type.head === LIST));
  for (const variable of value.variables) {
    if (known.has(variable) || pins.some(({ type }) => mentions(type, variable))) continue;
    const holders = places.filter(({ type }) => mentions(type, variable));
    const holder = holders.find(({ type }) => type.head !== FUNCTION) ?? holders[0];
    if (holder) pins.push(holder);
  }
  return new Set(pins.map(({ index }) => index));
}

export function fixityOf({ fixity }: Value): Fixity {
  return fixity ?? { precedence: 9, associativity: "infixl" };
}

/** A call as people mostly write it: operators between their operands, and functions in front. */
export function plainCall(scope: Scope, call: Call): Phrase {
  const { value } = call;
  return growCall(scope, call, (args) => {
    const [left, right] = args;
    if (left && right && args.length === 2 && scope.dice.chance(value.fixity ? 0.9 : 0.1))
      return infix(left, asOperator(value.name), fixityOf(value), right);
    return applied(asPrefix(value.name), args);
  });
}

/** Calls a function that has just been declared, with as many arguments as give the type. */
export function callTo(scope: Scope, value: Value, type: Type): Phrase {
  return typed(type, plainCall(scope, scope.dice.pick(callsOf([value], type))));
}

export function variable(name: Name, type: Type): Phrase {
  return typed(type, evident(atom`${use(name)}`));
}
