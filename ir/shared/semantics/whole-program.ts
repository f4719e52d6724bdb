/** Running a module's `main`, with the modules that it imports. */
import { force, type Lazy, Thunk } from "../../../lib/runtime/kit/heap.ts";
import { defineInterpreter, Endless, type InterpretOptions, type Machine } from "../../kit/interpreter.ts";
import type { AnyNode } from "../../kit/node.ts";
import { isStackOverflow } from "../../kit/stack-overflow.ts";
import { Declarations } from "../declarations.ts";
import { Imports, type Interfaces } from "../interface.ts";
import { RUN_MAIN } from "../known-names.ts";
import { moduleOf, unboxedTupleName } from "../names.ts";
import { type Behaviour, behaviours } from "./behaviour.ts";
import { Console } from "./console.ts";
import { Constructors } from "./constructors.ts";
import { coreSemantics } from "./core.ts";
import { Exceptions, STACK_IS_FULL } from "./exceptions.ts";
import { importedCode } from "./imported-code.ts";
import { primitivesWith } from "./primitives.ts";
import { defineGlobals, type World } from "./scope.ts";
import type { Semantics } from "./semantics.ts";
import { apply } from "./values.ts";
import { Work } from "./work.ts";

interface Module {
  readonly name: string;
  readonly entry?: string | undefined;
  readonly decls: readonly AnyNode[];
}

export type Interpreter = (program: Module, options?: InterpretOptions) => Behaviour;

export function interpreterFor(semantics: Semantics): Interpreter {
  return defineInterpreter((module: Module, machine) => {
    try {
      return new Run(module, machine).toTheEnd(semantics);
    } catch (thrown) {
      if (isStackOverflow(thrown)) machine.giveUp(STACK_IS_FULL);
      throw thrown;
    }
  }, behaviours);
}

const IO_TOKEN = 0;
const STEPS_FOR_SKETCHES = 100_000;

class Run implements World {
  readonly constructors: Constructors;
  readonly work = new Work();
  readonly stuck: World["stuck"];
  readonly giveUp: World["giveUp"];
  tick: World["tick"];
  readonly #module: Module;
  readonly #imports: Interfaces;
  readonly #console: Console;
  readonly #exceptions: Exceptions;
  readonly #primitive: World["primitive"];
  readonly #globals = new Map<string, Lazy>();

  constructor(module: Module, machine: Machine) {
    this.#module = module;
    this.#imports = machine.use(Imports);
    this.tick = machine.tick;
    this.stuck = machine.stuck;
    this.giveUp = machine.giveUp;
    this.constructors = new Constructors(new Declarations(module, this.#imports), machine);
    this.#console = new Console(machine);
    this.#exceptions = new Exceptions(this, () => this.#console.stdout.written.length);
    this.#primitive = primitivesWith([this.#console.primitives, this.#exceptions.primitives], machine);
  }

  toTheEnd(semantics: Semantics): Behaviour {
    const { name, entry = `${name}.main`, decls } = this.#module;
    if (this.#imports.isImported) this.giveUp("the module is not the program's main one");
    defineGlobals(decls, this, semantics, this.#globals);
    if (!this.#globals.has(entry)) this.giveUp("the module has no main to run");
    const outcome = force(apply(this.global(RUN_MAIN), [this.global(entry), IO_TOKEN], this));
    const status = Number(force(this.constructors.open(unboxedTupleName(1), outcome)?.[0]));
    const { stdout, stderr } = this.#console;
    const work = this.work.doneIn((definition) => !semantics.hasSugar || moduleOf(definition) === name);
    const seen = { stdout: stdout.written, stderr: stderr.written, status, work };

    let steps = 0;
    this.tick = () => {
      if (++steps > STEPS_FOR_SKETCHES) throw new Endless();
    };
    return { ...seen, exceptions: this.#exceptions.sketches((value) => this.#nameOf(value)) };
  }

  global(name: string): Lazy {
    const known = this.#globals.get(name);
    if (known !== undefined) return known;
    if ((moduleOf(name) ?? this.#module.name) === this.#module.name) this.stuck(`${name} is not in scope`);
    const imported = this.#imports.find(importedCode, name) ?? this.giveUp(`the code of ${name} is not in sight`);
    defineGlobals([imported], this, coreSemantics, this.#globals);
    return this.#globals.get(name);
  }

  primitive(name: string, operands: readonly Lazy[]): Lazy {
    this.work.effort++;
    return this.#primitive(name, operands);
  }

  #nameOf(value: unknown): string | undefined {
    for (const [name, each] of this.#globals) {
      if (each === value || (each instanceof Thunk && each.code === null && each.a === value)) return name;
    }
    return undefined;
  }
}
