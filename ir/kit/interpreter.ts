/** Running a program on its language's interpreter, and saying how that ended. */
import { fieldsFit } from "./fit.ts";
import { type Grammar, isWithin } from "./grammar.ts";
import { checkFunction, KitError, messageOf } from "./kit-error.ts";
import { grammarOf, type Language } from "./language.ts";
import type { AnyNode } from "./node.ts";
import { lookUp, type Provision, type Service } from "./services.ts";
import { isStackOverflow } from "./stack-overflow.ts";

/** All that an interpreter can reach besides its program. */
export interface Machine {
  /** What the program reads. */
  readonly input: string;
  readonly use: <T>(service: Service<T>) => T;
  /** Spends fuel, and stops the interpreter when there is none. Call it on every call and every lap of a loop. */
  readonly tick: (steps?: number) => void;
  /** Ends the program with an error of its own, such as a division by zero. That is a meaning like any other. */
  readonly fail: (message: string) => never;
  /** Stops at a program that is ill-shaped, and so has no meaning: "a case on a list met the number 1". */
  readonly stuck: (sentence: string) => never;
  /** Stops at a program that this interpreter cannot run. That says nothing for or against the program. */
  readonly giveUp: (reason: string) => never;
}

/** What a pass did to a program's meaning. A `reason` is a clause, to go in a sentence. */
export type Contrast =
  { readonly kind: "same" | "different" } | { readonly kind: "unchecked" | "repeats-work"; readonly reason: string };

/** For results that are not simply equal or unequal. Two interpreters must share this object for it to count. */
export interface Results<R> {
  /** The services without which there is never a result. */
  readonly needs?: readonly Service<unknown>[];
  /** `after` is undefined if the program no longer ends. */
  contrast(before: R, after: R | undefined): Contrast;
  /** The part of a result that people are shown. */
  printed(result: R): { readonly stdout: string; readonly stderr: string; readonly status: number };
}

export interface InterpretOptions {
  /** A function is called only if the program reads. */
  readonly input?: string | (() => string) | undefined;
  readonly services?: readonly Provision[] | undefined;
  /** How many steps the program may take. By default there is no limit. */
  readonly fuel?: number | undefined;
}

export type Meaning = { readonly steps: number } & (
  | { readonly kind: "result"; readonly value: unknown; readonly results?: Results<unknown> }
  /** The program called `fail`. */
  | { readonly kind: "failure"; readonly message: string }
  /** The interpreter called `stuck`, or `giveUp`. */
  | { readonly kind: "stuck" | "unchecked"; readonly message: string }
  /** The fuel ran out, or the stack did. */
  | { readonly kind: "endless"; readonly message: string; readonly thrown: unknown }
  /** The interpreter threw, which says nothing about the program. */
  | { readonly kind: "crash"; readonly message: string; readonly thrown: unknown }
);

/** Stops work that has gone on too long. The message completes "it was stopped …". */
export class Endless extends Error {}

class Halt extends Error {
  readonly kind: "failure" | "stuck" | "unchecked";

  constructor(kind: Halt["kind"], message: string) {
    super(message);
    this.kind = kind;
  }
}

interface Definition {
  readonly run: (program: never, machine: Machine) => unknown;
  readonly results: Results<unknown> | undefined;
}

/** A plain interpreter is given the program alone: it may have a second parameter of its own, such as a scope. */
const ON_MACHINE: unique symbol = Symbol.for("lamina.interpreter");

/** The function that this gives can also be called directly, and then throws whatever ends the program. */
export function defineInterpreter<P, R>(
  run: (program: P, machine: Machine) => R,
  results?: Results<R>,
): (program: P, options?: InterpretOptions) => R {
  checkFunction(run, "defineInterpreter needs its argument");
  const direct = (program: P, options: InterpretOptions = {}): R => run(program, machineFor(options).machine);
  return Object.assign(direct, { [ON_MACHINE]: { run, results } });
}

export function readingOnce(input: InterpretOptions["input"] = ""): () => string {
  let text: string | undefined;
  return () => {
    text ??= typeof input === "function" ? input() : input;
    return text;
  };
}

function halting(kind: Halt["kind"]): (message: string) => never {
  return (message) => {
    throw new Halt(kind, message);
  };
}

function machineFor({ input, services = [], fuel = Number.POSITIVE_INFINITY }: InterpretOptions) {
  const read = readingOnce(input);
  let spent = 0;
  const checkFuel = (): void => {
    if (spent > fuel) throw new Endless(`after ${fuel} steps`);
  };
  const machine: Machine = {
    get input() {
      return read();
    },
    use: (service) => lookUp(service, services),
    tick: (steps = 1) => {
      spent += steps;
      checkFuel();
    },
    fail: halting("failure"),
    stuck: halting("stuck"),
    giveUp: halting("unchecked"),
  };
  return { machine, checkFuel, spent: (): number => spent };
}

/** The language's own, or that of its nearest ancestor with one, if the ancestor has every program that it has. */
export function interpreterOf(language: Language): Language["interpreter"] {
  let owner: Language | undefined = language;
  while (owner && !("interpreter" in (owner as object))) owner = owner.parent;
  if (!owner?.interpreter) return undefined;
  return owner === language || isSubset(language.grammar, owner.grammar) ? owner.interpreter : undefined;
}

/** Whether the language has an interpreter, and that has what it needs. */
export function canInterpret(language: Language, services: readonly Provision[] = []): boolean {
  const interpreter = interpreterOf(language);
  const needs = (interpreter as { [ON_MACHINE]?: Definition } | undefined)?.[ON_MACHINE]?.results?.needs ?? [];
  return interpreter !== undefined && needs.every(({ name }) => services.some(({ service }) => service.name === name));
}

function isSubset(small: Grammar, large: Grammar): boolean {
  const sortFits = (sort: string, allowed: readonly string[]): boolean =>
    [...small.productions.values()].every(({ tag, sort: own }) => {
      const home = large.productions.get(tag)?.sort;
      return !isWithin(small, own, sort) || (home !== undefined && allowed.some((each) => isWithin(large, home, each)));
    });
  return (
    sortFits(small.entry, [large.entry]) &&
    [...small.productions.values()].every(({ tag, fields }) => {
      const wider = large.productions.get(tag);
      return wider !== undefined && fieldsFit(fields, wider.fields, sortFits);
    })
  );
}

export function interpret(language: Language, program: AnyNode, options: InterpretOptions = {}): Meaning {
  const { name } = grammarOf(language, "interpret");
  const interpreter = interpreterOf(language);
  if (!interpreter) throw new KitError(`${name} has no interpreter.`);
  checkFunction(interpreter, `${name} needs its interpreter`);
  const { run, results } = (interpreter as { [ON_MACHINE]?: Definition })[ON_MACHINE] ?? {};
  const { machine, checkFuel, spent } = machineFor(options);
  try {
    try {
      const value = run ? run(program as never, machine) : interpreter.call(language, program as never);
      return { kind: "result", value, steps: spent(), ...(results && { results }) };
    } finally {
      // An interpreter that catches everything, to model exceptions, has not thereby finished.
      checkFuel();
    }
  } catch (thrown) {
    const [steps, message] = [spent(), messageOf(thrown)];
    if (thrown instanceof Halt) return { kind: thrown.kind, message, steps };
    if (thrown instanceof Endless) return { kind: "endless", message, thrown, steps };
    if (isStackOverflow(thrown))
      return { kind: "endless", message: "when the interpreter's stack was full", thrown, steps };
    return { kind: "crash", message, thrown, steps };
  }
}
