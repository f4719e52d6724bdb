/** Sections, declared operators, and the other ways to write a call. */
import { type Call, callsOf, callTo, fixityOf, growCall } from "../calls.ts";
import {
  applied,
  asOperator,
  asPrefix,
  atom,
  bare,
  type Code,
  extension,
  type Fixity,
  hs,
  infix,
  items,
  type Name,
  type Operand,
  open,
  operand,
  type Phrase,
} from "../code.ts";
import type { Dice } from "../dice.ts";
import { type Form, form } from "../form.ts";
import { equations, someHome } from "../functions.ts";
import type { Scope, Value } from "../scope.ts";
import { functionOf, parametersOf, resultAfter } from "../standard-types.ts";
import { signature, type Type } from "../types.ts";
import { libraryValues } from "./library.ts";

function someCall(
  scope: Scope,
  type: Type,
  count: number,
  adapt = (value: Value): Value[] => [value],
): Call | undefined {
  const values = [...scope.locals, ...scope.draft.values, ...libraryValues].flatMap(adapt);
  const calls = callsOf(values, type).filter(
    (call) => call.count === count && parametersOf(call.value.type).length > 1,
  );
  return scope.dice.pickIfAny(calls);
}

function leftSection(value: Value, left: Operand): Phrase {
  return atom`(${operand("infixl", fixityOf(value), left)} ${asOperator(value.name)})`;
}

function rightSection(value: Value, right: Operand): Phrase {
  return atom`(${asOperator(value.name)} ${operand("infixr", fixityOf(value), right)})`;
}

/** A right section gives the second argument first. `(- x)` is not one. */
function flipped(value: Value): Value[] {
  const [first, second] = parametersOf(value.type);
  if (!first || !second || value.name.spelling === "-") return [];
  return [{ ...value, type: functionOf([second, first], resultAfter(2, value.type)) }];
}

/** With a `count` of 2 the section is called at once. The Report makes it a lambda, so its operand is not shared. */
function section(count: 1 | 2, write: typeof leftSection, adapt?: typeof flipped): Form["make"] {
  return (scope, type) => {
    const call = someCall(scope, type, count, adapt);
    const written = ([first, ...rest]: readonly Operand[]): Phrase =>
      applied(call && first ? write(call.value, first) : "", rest);
    return call && growCall(scope.repeated(), call, written);
  };
}

export function someFixity(dice: Dice): Fixity {
  return { precedence: dice.between(0, 9), associativity: dice.pick(["infixl", "infixr", "infix"] as const) };
}

export function fixityDeclaration(name: Name, { associativity = "infixl", precedence }: Fixity): Code {
  return hs`${associativity} ${String(precedence)} ${asOperator(name)}`;
}

/** A chain of new operators. Their bodies are arbitrary, so a wrong grouping shows. */
const declaredOperator = form("a", 2, "Chain Fixity resolve-fixity check-operands drop-fixities", (scope, type) => {
  const { home, name, around } = someHome(scope, type);
  const operator = name(scope.dice.pick(["<+>", "%%", "|>", "op"]));
  const fixity = someFixity(scope.dice);
  const value = { name: operator, type: functionOf([type, type], type), variables: [], fixity };
  const declarations = items(
    fixityDeclaration(operator, fixity),
    signature(asPrefix(operator), value.type),
    equations(home, operator, [type, type], type),
  );
  const inner = scope.inner();
  inner.add(operator, value.type, value);
  const [first, second] = scope.dice.shuffled([callTo(inner, value, type), inner.term(type)]);
  return first && second && around(operator, declarations, infix(first, asOperator(operator), fixity, second));
});

export const operators: readonly Form[] = [
  form("a", 2, "LeftSection", section(2, leftSection)),
  form("a", 2, "RightSection", section(2, rightSection, flipped)),
  form("a -> b", 12, "LeftSection", section(1, leftSection)),
  form("a -> b", 12, "RightSection", section(1, rightSection, flipped)),
  declaredOperator,

  form("a", 1, "Chain App parse", (scope, type) => {
    const call = someCall(scope, type, 2);
    return (
      call &&
      growCall(scope, call, ([first = atom``, last = atom``]) => {
        const head = hs`${asPrefix(call.value.name)} ${first}`;
        if (scope.dice.chance(0.7)) return open`${head} $ ${bare(last)}`;
        return open`${head} do ${scope.block([bare(last)])}${extension("BlockArguments")}`;
      })
    );
  }),

  form("a", 1, "Parenthesised", (scope, type) => atom`(${bare(scope.term(type))})`),
];
