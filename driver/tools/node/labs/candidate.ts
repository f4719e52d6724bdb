/** The pass under test, held to the rules of a lab: it may not print, end the process or use the built-in pass. */
import { format } from "node:util";
import type { Pass } from "../../../../passes/kit/pass.ts";
import type { Compiler } from "../../compiler.ts";
import type { Entrant } from "../../labs/bench.ts";
import { BrokenRule, section } from "../../labs/problems.ts";
import { placeOf } from "../../places.ts";
import type { Project } from "../project.ts";
import { stopAfter } from "../timer.ts";
import { loadGuestPass } from "../user-code/guest-passes.ts";
import { checkImports } from "./check-imports.ts";
import type { Watch } from "./watchdog.ts";

const MOST_PRINTED = 2000;

export class Candidate implements Entrant {
  readonly compiler: Compiler;
  readonly timer = stopAfter;
  readonly reference: Pass;
  /** The built-in pass, until a solution is loaded. */
  readonly pass: Pass;
  latest: Entrant["latest"];
  #solution: Pass;
  #file: string;
  readonly #project: Project;
  readonly #watch: Watch;

  constructor(project: Project, name: string, watch: Watch = () => {}) {
    this.#project = project;
    this.compiler = project.compiler;
    this.reference = { ...this.compiler.pipeline.step(name).pass };
    this.#solution = this.reference;
    this.#file = name;
    this.#watch = watch;
    this.pass = {
      ...this.reference,
      transform: (context) => {
        this.latest = { input: context.program };
        const release = this.#confine();
        try {
          this.latest.output = this.#solution.transform(context);
          return this.latest.output;
        } finally {
          release();
        }
      },
    };
  }

  async load(file: string): Promise<void> {
    this.#file = file;
    await checkImports(this.#project, file);
    const release = this.#confine();
    try {
      this.#solution = { ...(await loadGuestPass(this.#project.code, file, this.reference.name)) };
    } finally {
      release();
    }
    // This throws unless it is a pass between the right languages.
    this.compiler.pipeline.replace(this.reference.name, this.#solution);
  }

  /** The function that it gives undoes this, and throws if the solution has printed. */
  #confine(): () => void {
    const file = this.#file;
    const refuse = (deed: string) => (): never => {
      throw new BrokenRule(`${file} ${deed}.${placeOf(new Error(), "It did so")}`);
    };
    let printed = "";
    let place: string | undefined;
    const write = (text: unknown): boolean => {
      place ??= placeOf(new Error(), "It first printed");
      if (printed.length < MOST_PRINTED) printed += String(text);
      return true;
    };
    const log = (...values: unknown[]): boolean => write(printed.length < MOST_PRINTED && `${format(...values)}\n`);
    const builtIn = this.compiler.pipeline.steps
      .map(({ pass }) => pass)
      .filter(({ name }) => name === this.reference.name);
    const undoings = [
      ...[...new Set(builtIn)].map((pass) =>
        patch(pass, { transform: refuse("uses the built-in pass. Write your own") }),
      ),
      patch(process, { exit: refuse("tried to end the process") }),
      patch(process.stdout, { write }),
      patch(process.stderr, { write }),
      patch(console, { log, info: log, debug: log, warn: log, error: log }),
    ];
    this.#watch(true);
    return () => {
      this.#watch(false);
      for (const undo of undoings) undo();
      if (place === undefined) return;
      throw new BrokenRule(section(`${file} printed, which a pass must not do.${place}\nIt printed:`, printed));
    };
  }
}

function patch(target: object, changes: object): () => void {
  const old = Object.fromEntries(Object.keys(changes).map((key) => [key, Reflect.get(target, key)]));
  Object.assign(target, changes);
  return () => Object.assign(target, old);
}
