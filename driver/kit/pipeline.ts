/** A pipeline never changes: each method that cuts or edits it gives a new one, whose steps keep their names. */
import { describe, KitError } from "../../ir/kit/kit-error.ts";
import { checkLanguage, type Language } from "../../ir/kit/language.ts";
import { didYouMean } from "../../ir/kit/nearest.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import type { Pass } from "../../passes/kit/pass.ts";
import { checkPass, isPass } from "../../passes/kit/run-pass.ts";
import { type PipelineOptions, type PipelineOutcome, runSteps } from "./run-steps.ts";
import { type Step, UsageError } from "./step.ts";

export class Pipeline<Input = AnyNode, Output = AnyNode> {
  readonly steps: readonly Step[];
  /** The step that came before these, if they were cut from a longer list. */
  readonly #follows: string | undefined;

  private constructor(steps: readonly Step[], follows: string | undefined) {
    this.steps = steps;
    this.#follows = follows;
  }

  /** For a list that is known only at run time. `definePipeline` also checks its types. */
  static of(passes: readonly (Pass & { readonly stage?: string })[]): Pipeline {
    if (!Array.isArray(passes)) throw new KitError(`A pipeline is a list of passes, not ${describe(passes)}.`);
    const steps: Step[] = [];
    const runs = new Map<string, number>();
    for (const pass of passes) {
      const before = steps.at(-1);
      if (!isPass(pass))
        checkPass(pass, `The pipeline needs ${before ? `what follows ${before.name}` : "its first item"}`);
      const earlier = runs.get(pass.name) ?? 0;
      runs.set(pass.name, earlier + 1);
      if (before) checkFollows(before, pass);
      steps.push({ name: stepName(pass, earlier), stage: pass.stage ?? before?.stage, pass });
    }
    return new Pipeline(steps, undefined);
  }

  /** The first step of each pass. */
  get passes(): Step[] {
    return this.steps.filter((step) => !step.name.includes("#"));
  }

  /** In order of first appearance. */
  get languages(): Language[] {
    return [...new Set(this.steps.flatMap(({ pass }) => [pass.from, pass.to]))];
  }

  step(name: string): Step {
    if (typeof name !== "string") throw new UsageError(`A step is given by its name, not by ${describe(name)}.`);
    const found = this.steps.find((step) => step.name === name.replace(/#1$/, ""));
    if (found) return found;
    const names = this.steps.map((step) => step.name);
    throw new UsageError(`There is no pass ${name}.${didYouMean(name, names)}`);
  }

  language(name: string): Language {
    const names = this.languages.map((language) => language.grammar.name);
    const found = this.languages[names.indexOf(name)];
    if (found) return found;
    throw new UsageError(`There is no language ${name}.${didYouMean(String(name), names)}`);
  }

  /** Stops after the named step. */
  until(name: string): Pipeline<Input> {
    return new Pipeline(this.steps.slice(0, this.#indexOf(name) + 1), this.#follows);
  }

  /** Stops before the first step that fails the test. */
  while(test: (step: Step) => boolean): Pipeline<Input> {
    const end = this.steps.findIndex((step) => !test(step));
    return new Pipeline(end < 0 ? this.steps : this.steps.slice(0, end), this.#follows);
  }

  /** Starts with the named step. */
  from(name: string): Pipeline<AnyNode, Output> {
    return this.#drop(this.#indexOf(name));
  }

  /** The steps that a dump has yet to go through. */
  resuming(dump: Omit<Dump, "program">): Pipeline<AnyNode, Output> {
    checkLanguage(dump?.language, "resuming takes a dump, and needs its `language`");
    const { language, after } = dump;
    const { name } = language.grammar;
    if (after === undefined) {
      const first = this.steps.findIndex((step) => step.pass.from.grammar.name === name);
      return this.#drop(first < 0 ? this.steps.length : first);
    }
    const gives = this.step(after).pass.to.grammar.name;
    if (gives !== name)
      throw new UsageError(`The dump is in ${name}, but says it follows ${after}, which gives ${gives}.`);
    return this.#drop(this.#indexOf(after) + 1);
  }

  /** Swaps a pass wherever it stands, or at one step if the name has a `#`. */
  replace(name: string, pass: Pass): Pipeline<Input, Output> {
    const old = this.step(name).pass;
    checkPass(pass, "replace needs its second argument");
    if (signatureOf(old) !== signatureOf(pass)) {
      throw new UsageError(`${old.name} is ${signatureOf(old)}, but its replacement is ${signatureOf(pass)}.`);
    }
    return this.#edit(name, {
      pass: { ...pass, name: old.name, optional: old.optional, reliesOn: pass.reliesOn ?? old.reliesOn },
      guest: true,
    });
  }

  insertAfter(name: string, pass: Pass): Pipeline<Input, Output> {
    const before = this.step(name);
    checkPass(pass, "insertAfter needs its second argument");
    const language = before.pass.to.grammar.name;
    if (signatureOf(pass) !== `${language} → ${language}`) {
      throw new UsageError(
        `A pass after ${name} must be ${language} → ${language}, but ${pass.name} is ${signatureOf(pass)}.`,
      );
    }
    const namesakes = this.steps.filter((step) => step.pass.name === pass.name);
    const step = { name: stepName(pass, namesakes.length), stage: before.stage, pass, guest: true };
    return new Pipeline(this.steps.toSpliced(this.#indexOf(name) + 1, 0, step), this.#follows);
  }

  /** Leaves out an optional pass wherever it stands, or at one step if the name has a `#`. */
  skip(name: string): Pipeline<Input, Output> {
    if (this.step(name).pass.optional) return this.#edit(name, { skipped: true });
    throw new UsageError(`The pass ${name} cannot be skipped: the passes after it rely on its work.`);
  }

  /** Throws a PassFailure if a pass is at fault. Faults in the program come back as diagnostics. */
  run(program: Input, options: PipelineOptions = {}): PipelineOutcome<Output> {
    return runSteps(this.steps, { program: program as AnyNode, after: this.#follows }, options) as never;
  }

  #indexOf(name: string): number {
    return this.steps.indexOf(this.step(name));
  }

  #drop(count: number): Pipeline<AnyNode, Output> {
    return new Pipeline(this.steps.slice(count), this.steps[count - 1]?.name ?? this.#follows);
  }

  #edit(name: string, changes: Partial<Step>): Pipeline<Input, Output> {
    const named = this.step(name);
    const edit = (step: Step): Step => (step === named || step.pass.name === name ? { ...step, ...changes } : step);
    return new Pipeline(this.steps.map(edit), this.#follows);
  }
}

function signatureOf({ from, to }: Pass): string {
  return `${from.grammar.name} → ${to.grammar.name}`;
}

function stepName({ name }: Pass, earlier: number): string {
  return earlier === 0 ? name : `${name}#${earlier + 1}`;
}

function checkFollows(before: Step, pass: Pass): void {
  const [gives, takes] = [before.pass.to.grammar.name, pass.from.grammar.name];
  if (gives !== takes) throw new KitError(`The pass ${pass.name} takes ${takes}, but ${before.name} gives ${gives}.`);
}
