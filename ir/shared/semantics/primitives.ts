/** Calling the runtime's primitives, of which those that touch the host are left out. */
import * as arrays from "../../../lib/runtime/arrays.ts";
import * as bits from "../../../lib/runtime/bits.ts";
import * as characters from "../../../lib/runtime/characters.ts";
import * as exceptions from "../../../lib/runtime/exceptions.ts";
import * as float from "../../../lib/runtime/float.ts";
import * as floatDigits from "../../../lib/runtime/float-digits.ts";
import * as floatEncoding from "../../../lib/runtime/float-encoding.ts";
import * as gcd from "../../../lib/runtime/gcd.ts";
import * as int from "../../../lib/runtime/int.ts";
import * as integer from "../../../lib/runtime/integer.ts";
import { areReady, Thunk } from "../../../lib/runtime/kit/heap.ts";
import * as parseNumber from "../../../lib/runtime/parse-number.ts";
import * as text from "../../../lib/runtime/text.ts";
import * as values from "../../../lib/runtime/values.ts";
import type { Machine } from "../../kit/interpreter.ts";
import { isStackOverflow } from "../../kit/stack-overflow.ts";
import { PRIMITIVES, takes } from "../core/primitive-operands.ts";
import type { World } from "./scope.ts";
import { describe, isNumber } from "./values.ts";

/** `onNumbers`: every operand that it needs evaluated is a number. */
type Implementations = ReadonlyMap<string, { readonly code: unknown; readonly onNumbers: boolean }>;

function implementationsIn(families: readonly object[], onNumbers: boolean): Implementations {
  return new Map(families.flatMap(Object.entries).map(([name, code]) => [name, { code, onNumbers }]));
}

let shared: Implementations | undefined;

/** `own` are those that belong to one run, such as its console's. They come first. */
export function primitivesWith(own: readonly object[], machine: Machine): World["primitive"] {
  shared ??= new Map([
    ...implementationsIn([bits, characters, float, floatEncoding, gcd, int, integer], true),
    ...implementationsIn([arrays, exceptions, floatDigits, parseNumber, text, values, { areReady }], false),
  ]);
  const ofThisRun = implementationsIn(own, false);
  return (name, operands) => {
    const wanted = PRIMITIVES.get(name);
    if (!wanted) return machine.giveUp(`the program uses ${name}, which is not one of the runtime's primitives`);
    const { code, onNumbers } = ofThisRun.get(name) ?? shared?.get(name) ?? {};
    if (typeof code !== "function") return machine.giveUp(`the program reaches the world outside it, through ${name}`);
    if (!takes(wanted, operands.length)) machine.stuck(`the primitive ${name} met ${operands.length} operands`);
    for (const [i, operand] of operands.entries()) {
      if (wanted.evaluated[i] && (onNumbers ? !isNumber(operand) : operand instanceof Thunk))
        machine.stuck(`the primitive ${name} met ${describe(operand)}`);
    }
    if (!wanted.evaluated.includes(true)) return code(...operands);
    try {
      return code(...operands);
    } catch (thrown) {
      if (thrown instanceof TypeError) machine.stuck(`the primitive ${name} met ${operands.map(describe).join(", ")}`);
      if (thrown instanceof RangeError && !isStackOverflow(thrown))
        machine.giveUp(`${name} went beyond JavaScript's limits`);
      throw thrown;
    }
  };
}
