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
import { areReady, type Lazy, Thunk } from "../../../lib/runtime/kit/heap.ts";
import * as parseNumber from "../../../lib/runtime/parse-number.ts";
import * as text from "../../../lib/runtime/text.ts";
import * as values from "../../../lib/runtime/values.ts";
import type { Machine } from "../../kit/interpreter.ts";
import { PRIMITIVES, takes } from "../core/primitive-operands.ts";
import { describe, isNumber } from "./values.ts";

const ON_NUMBERS: readonly object[] = [bits, characters, float, floatEncoding, gcd, int, integer];
const ON_OTHERS: readonly object[] = [arrays, exceptions, floatDigits, parseNumber, text, values, { areReady }];

/** `own` has those that belong to one run, and they come first. */
export function callPrimitive(name: string, operands: readonly Lazy[], own: object, machine: Machine): Lazy {
  const wanted = PRIMITIVES.get(name);
  if (!wanted) return machine.giveUp(`the program uses ${name}, which is not one of the runtime's primitives`);
  if (!takes(wanted, operands.length)) machine.stuck(`the primitive ${name} met ${operands.length} operands`);
  const hasIt = (family: object): boolean => name in family;
  const arithmetic = ON_NUMBERS.find(hasIt);
  for (const [i, operand] of operands.entries()) {
    if (wanted.evaluated[i] && (arithmetic ? !isNumber(operand) : operand instanceof Thunk))
      machine.stuck(`the primitive ${name} met ${describe(operand)}`);
  }
  const family = arithmetic ?? (hasIt(own) ? own : ON_OTHERS.find(hasIt));
  if (!family) return machine.giveUp(`the program reaches the world outside it, through ${name}`);
  return Reflect.apply(Reflect.get(family, name), undefined, operands);
}
