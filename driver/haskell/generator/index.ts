/** Random Haskell programs that are well typed, end, and print only what the language's semantics determines. */
import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { Dice } from "./dice.ts";
import { faults } from "./faults.ts";
import { growModule, type Plan } from "./grow.ts";
import { type Focus, type Relevance, relevanceTo } from "./leaning.ts";
import { printModule, type Source } from "./print.ts";
import { type Candidate, shrinks } from "./shrink.ts";

export interface GeneratedProgram extends Source {
  /** Present if the program has a planted fault: the built-in pass that reports it. */
  readonly rejectedBy?: string | undefined;
}

export interface GeneratorOptions {
  /** The step under test, whose forms are favoured. */
  readonly focus?: Focus | undefined;
  /** The share of programs that are faulty. By default it follows from whether the focus reports faults. */
  readonly faultRate?: number | undefined;
  /** About how many characters a program has. */
  readonly length?: number | undefined;
}

export function haskellPrograms({
  focus,
  faultRate,
  length = 700,
}: GeneratorOptions = {}): Arbitrary<GeneratedProgram> {
  const relevance = relevanceTo(focus);
  return new Programs({ relevance, faultRate: faultRate ?? usualFaultRate(focus, relevance), length });
}

/** A pass that knows no fault by name may still be a user's check, or may hide a fault from a later one. */
function usualFaultRate(focus: Focus | undefined, relevance: Relevance): number {
  return focus && faults.some((fault) => relevance(fault) > 0) ? 0.4 : 0.05;
}

class Programs extends Arbitrary<GeneratedProgram> {
  readonly #plan: Plan;
  /** The tree behind each program that has been handed out. */
  readonly #trees = new WeakMap<object, Candidate>();

  constructor(plan: Plan) {
    super();
    this.#plan = plan;
  }

  generate(random: Random): Value<GeneratedProgram> {
    const { module, fault } = growModule(new Dice(random), this.#plan);
    return this.#valueOf({ module, source: printModule(module) }, fault?.pass);
  }

  canShrinkWithoutContext(value: unknown): value is GeneratedProgram {
    return typeof value === "object" && value !== null && this.#trees.has(value);
  }

  shrink(program: GeneratedProgram): Stream<Value<GeneratedProgram>> {
    const tree = this.#trees.get(program);
    return tree ? new Stream(shrinks(tree)).map((smaller) => this.#valueOf(smaller, program.rejectedBy)) : Stream.nil();
  }

  #valueOf(candidate: Candidate, rejectedBy: string | undefined): Value<GeneratedProgram> {
    const program = { ...candidate.source, rejectedBy };
    this.#trees.set(program, candidate);
    return new Value(program, undefined);
  }
}
