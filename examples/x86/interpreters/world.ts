/** What all the interpreters share: input, output, the runtime's functions, and the ways that a program can end. */
import { defineInterpreter, type Machine } from "lamina-nanopass";
import { type Arithmetic, calculate, divides, wrap } from "../support/operators.ts";
import { NO_NUMBER, PRINT_BOOL, PRINT_INT, READ, ZERO_DIVISOR } from "../support/runtime.ts";

/** The meaning of a program, which no pass may change. */
export interface Behaviour {
  readonly output: string;
  /** Why it stopped early, if it did. */
  readonly error?: string;
}

/** The program did something that has no meaning, which only a faulty pass can bring about. */
export class Trap extends Error {
  output = "";
}

class Halt extends Error {}

/** A real stack runs out too, though not at this very depth. */
const DEEPEST_CALL = 100_000;
const MOST_LINES = 5_000_000;

export class World {
  readonly lines: string[] = [];
  readonly machine: Machine;
  readonly #nextNumber = /[ \t\n\v\f\r]*([-+]?\d+)/y;
  #depth = 0;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  halt(error: string): never {
    throw new Halt(error);
  }

  enterCall(): void {
    this.machine.tick();
    if (++this.#depth > DEEPEST_CALL) this.halt(`calls went more than ${DEEPEST_CALL} deep`);
  }

  leaveCall(): void {
    this.#depth--;
  }

  calculate(operator: Arithmetic, left: bigint, right: bigint): bigint {
    return divides(operator) && right === 0n ? this.halt(ZERO_DIVISOR) : calculate(operator, left, right);
  }

  callRuntime(name: string, [argument = 0n]: readonly bigint[]): bigint {
    if (name === READ) return this.#read();
    if (name !== PRINT_INT && name !== PRINT_BOOL) return this.halt(ZERO_DIVISOR);
    if (this.lines.length === MOST_LINES) this.halt(`the program printed more than ${MOST_LINES} lines`);
    this.lines.push(`${name === PRINT_INT ? argument : argument !== 0n}\n`);
    return 0n;
  }

  #read(): bigint {
    const value = BigInt(this.#nextNumber.exec(this.machine.input)?.[1] ?? this.halt(NO_NUMBER));
    return wrap(value) === value ? value : this.halt(NO_NUMBER);
  }
}

export function behaviourOf(machine: Machine, run: (world: World) => void): Behaviour {
  const world = new World(machine);
  try {
    run(world);
    return { output: world.lines.join("") };
  } catch (thrown) {
    if (thrown instanceof Halt) return { output: world.lines.join(""), error: thrown.message };
    if (thrown instanceof Trap) thrown.output = world.lines.join("");
    throw thrown;
  }
}

export function interpreterInWorld<Program>(run: (program: Program, world: World) => void) {
  return defineInterpreter((program: Program, machine) => behaviourOf(machine, (world) => run(program, world)));
}

export function trap(problem: string): never {
  throw new Trap(problem);
}
