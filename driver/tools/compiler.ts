/** All that the tools know of a compiler. docs/compilers.md explains each field with an example. */
import type { Arbitrary } from "fast-check";
import { didYouMean } from "../../ir/kit/nearest.ts";
import type { AnyNode } from "../../ir/kit/node.ts";
import type { Provision } from "../../passes/kit/context.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import type { Step } from "../kit/step.ts";
import type { Illustration, SyntaxColours } from "./explorer/figure.ts";
import type { Flag, GivenFlags } from "./flags.ts";
import type { Compiled, Job } from "./job.ts";
import type { Judging } from "./judge/judging.ts";
import type { LabProperties } from "./labs/property.ts";

/** `Linkage` is whatever a compiler's own `compile` hands on to its `build` and `execute`. */
export interface Compiler<First = AnyNode, Last = AnyNode, Linkage = unknown, Read = First> {
  readonly name: string;
  readonly pipeline: Pipeline<First, Last>;
  /** Makes a program of the first language from the text of a source file. */
  read(text: string, file: string): Read;

  /** How the names of source files end, as in `[".calc"]`. No command writes over such a file. */
  readonly extensions?: readonly string[];
  /** By name: `--long`, or one dash and a letter, which runs into its value as `-O0` does. */
  readonly flags?: Readonly<Record<string, Flag>>;
  /** What passes and interpreters find with `use`. */
  services?(flags: GivenFlags): readonly Provision[];
  /** For a program of several files. It stands in for `compileFile`, and calls that on each. */
  compile?(job: Job): Compiled<Linkage>;
  /** Whether a step can find a fault in a program. `check` leaves out the others where it can. */
  checks?(step: Step): boolean;
  /** The seconds that one pass may take on a small program. By default, 10. */
  readonly timeLimit?: number;

  /** The content of the file `output`; or of several files, by path. */
  build?(product: Product<NoInfer<Last>, Linkage>, output: string): Content | ReadonlyMap<string, Content>;
  /** Runs a program and collects what it prints. Without this, an interpreter runs it. */
  execute?(product: Product<NoInfer<Last>, Linkage>, conditions: RunConditions): Execution;
  /** For `lamina run` to give a program the terminal. It is called before compiling, and may use the time to get ready. */
  launch?(flags: GivenFlags): Launcher<NoInfer<Last>, Linkage>;
  /** Whether a golden's input, in a block marked `kind`, is a program that runs. By default, every input is. */
  isWholeProgram?(text: string, kind: string): boolean;
  /** Then comparing gets less fuel, a golden compares across its own pass alone, and bisect only executes. */
  readonly isSlowToInterpret?: boolean;

  /** As a function it can load late, and lean towards the forms that the step under test handles. */
  readonly generator?: Programs | ((focus?: Step) => Programs | Promise<Programs>);
  /** Stored programs, peers and the like, for `lamina judge`. */
  readonly judging?: Judging<NoInfer<Last>, Linkage>;
  readonly labs?: {
    /** By default, `labs` beside the config file. A string starts from there too. */
    readonly folder?: string | URL;
    /** The random tests that a lab can name. As a function it can load late. */
    readonly properties?: LabProperties | (() => Promise<LabProperties>);
  };

  readonly figures?: readonly Illustration[];
  readonly syntax?: SyntaxColours;
  /** The pass that starts each round of a stage that repeats itself. The explorer folds the steps there. */
  readonly roundsStartAt?: string;
  readonly names?: Names;
  /** The source file that a dump's spans point into, if its program says. */
  sourceOf?(program: AnyNode): string | undefined;
}

/** Random source texts. One comes with a file's name if that affects how it is read. */
export type Programs = Arbitrary<string | SourceFile>;

export interface SourceFile {
  readonly file: string;
  readonly text: string;
}

export type Content = string | Uint8Array;

/** A program that has been through the whole pipeline. */
export interface Product<Last = AnyNode, Linkage = unknown> {
  readonly program: Last;
  readonly file: string;
  readonly flags: GivenFlags;
  readonly linkage: Linkage;
}

export interface RunConditions {
  readonly args: readonly string[];
  /** Reads all of the program's input. A program that takes none should not call it: a terminal would wait. */
  stdin(): Uint8Array;
  /** How long the program may run. It can be Infinity. */
  readonly seconds: number;
}

export interface Execution {
  readonly stdout: string;
  readonly stderr?: string;
  /** By default, 0. */
  readonly status?: number;
  /** The program was ended from outside, for running too long or printing too much. */
  readonly stopped?: boolean;
}

export interface Launcher<Last = AnyNode, Linkage = unknown> {
  /** Gives the program's exit status. */
  run(product: Product<Last, Linkage>, args: readonly string[]): number | Promise<number>;
}

/** For a compiler whose definitions have other names inside it than in the source. */
export interface Names {
  /** Without what says where it was defined, such as a module's name. */
  short?(name: string): string;
  /** As the user wrote it. */
  written?(name: string): string;
  /** The written name of the definition that a pass made this one from. */
  origin?(name: string): string;
}

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isFunction = (value: unknown): boolean => typeof value === "function";
const isRecord = (value: unknown): boolean => typeof value === "object" && !Array.isArray(value);
const has = (method: string) => (value: unknown) => isFunction(Reflect.get(Object(value), method));
const listOf = (test: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(test);
const isFlag = ([name, flag]: [string, unknown]): boolean =>
  /^(--[a-z][a-z\d-]*|-[A-Za-z])$/.test(name) && isText(Reflect.get(Object(flag), "summary"));
const FUNCTION = ["a function", isFunction] as const;
const OBJECT = ["an object", isRecord] as const;

/** A config file is run without a type check, so the shape of each field is checked here. */
const FIELDS: Record<keyof Compiler, readonly [expected: string, test: (value: unknown) => boolean]> = {
  name: ["a string", isText],
  pipeline: ["what definePipeline gives", has("resuming")],
  read: ["a function from a text to a program of the first language", isFunction],
  extensions: ['a list such as [".calc"]', listOf((each) => /^\.\S+$/.test(String(each)))],
  flags: [
    'an object whose keys are like "--long" or "-L", and whose values have a summary',
    (value) => Object.entries(Object(value)).every(isFlag),
  ],
  services: FUNCTION,
  compile: FUNCTION,
  checks: FUNCTION,
  timeLimit: ["a number of seconds", (value) => typeof value === "number" && value > 0],
  build: FUNCTION,
  execute: FUNCTION,
  launch: FUNCTION,
  isWholeProgram: FUNCTION,
  isSlowToInterpret: ["true or false", (value) => typeof value === "boolean"],
  generator: [
    "an arbitrary of fast-check, or a function to one",
    (value) => isFunction(value) || has("generate")(value),
  ],
  judging: OBJECT,
  labs: OBJECT,
  figures: ["a list of what illustrate gives", listOf(has("draw"))],
  syntax: OBJECT,
  roundsStartAt: ["the name of a pass", isText],
  names: OBJECT,
  sourceOf: FUNCTION,
};
const REQUIRED = ["name", "pipeline", "read"];

/** `Read` is a parameter of its own so that what `read` gives is checked against the pipeline, and never widens it. */
export function defineCompiler<First, Last, const Read extends First, Linkage = undefined>(
  compiler: Compiler<First, Last, Linkage, Read>,
): Compiler<First, Last, Linkage> {
  const problem = problemIn(compiler);
  if (problem) throw new Error(problem);
  // A misspelt name would otherwise just never be met.
  const { pipeline, roundsStartAt, figures = [] } = compiler;
  for (const name of [roundsStartAt ?? [], figures.map(({ pass }) => pass)].flat()) pipeline.step(name);
  return compiler;
}

export function isCompiler(value: unknown): value is Compiler {
  return problemIn(value) === undefined;
}

function problemIn(compiler: unknown): string | undefined {
  const given = new Map<string, unknown>(Object.entries(Object(compiler)));
  const unknown = [...given.keys()].find((field) => !Object.hasOwn(FIELDS, field));
  if (unknown) return `A compiler has no field ${unknown}.${didYouMean(unknown, Object.keys(FIELDS))}`;
  for (const [field, [expected, test]] of Object.entries(FIELDS)) {
    const value = given.get(field);
    const isRight = value === undefined ? !REQUIRED.includes(field) : test(value);
    if (!isRight) return `A compiler's ${field} must be ${expected}.`;
  }
  return undefined;
}
