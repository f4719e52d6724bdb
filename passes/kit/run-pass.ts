/** Running one pass on one program. */
import { describe, KitError } from "../../ir/kit/kit-error.ts";
import type { AnyNode, Program, Syntax } from "../../ir/kit/node.ts";
import { Aborted, Context, type Diagnostic, type Remark, type RunOptions } from "./context.ts";
import type { Pass } from "./pass.ts";
import { noWorkDone, type WorkDone } from "./work-done.ts";

export interface Outcome<To extends Syntax> {
  /** Absent when the pass reported an error. */
  readonly program: Program<To> | undefined;
  /** What the pass made of a faulty program, if it recovered from every error. */
  readonly patched?: Program<To>;
  readonly diagnostics: readonly Diagnostic[];
  readonly remarks: readonly Remark[];
}

export function isPass(value: unknown): value is Pass {
  const pass = value as Partial<Pass> | undefined;
  return typeof pass?.transform === "function" && Boolean(pass.from?.grammar) && Boolean(pass.to?.grammar);
}

/** `needs` is the start of a sentence: "runPass needs its first argument". */
export function checkPass(value: unknown, needs: string): void {
  if (!isPass(value)) throw new KitError(`${needs} to be a pass, but it is ${describe(value)}.`);
}

export function runPass<From extends Syntax, To extends Syntax>(
  pass: Pass<From, To>,
  program: NoInfer<Program<From>>,
  options: RunOptions = {},
): Outcome<To> {
  checkPass(pass, "runPass needs its first argument");
  if (typeof (program as AnyNode | undefined)?.tag !== "string") {
    throw new KitError(`The pass ${pass.name} takes a program of ${pass.from.grammar.name}, not ${describe(program)}.`);
  }
  return runPassAfter(noWorkDone(), pass as never, program as never, options) as never;
}

export function runPassAfter(done: WorkDone, pass: Pass, program: AnyNode, options: RunOptions): Outcome<Syntax> {
  const facts = pass.optional && !options.remarks ? done(program) : undefined;
  if (facts?.isLeftAloneBy(pass.transform)) return { program, diagnostics: [], remarks: [] };
  const context = new Context(pass.name, pass.from, program, options);
  let output: AnyNode | undefined;
  try {
    output = pass.transform(context as never, done);
  } catch (thrown) {
    if (!(thrown instanceof Aborted)) throw thrown;
  }
  const { diagnostics, remarks } = context;
  if (output === program && diagnostics.length === 0) facts?.noteLeftAloneBy(pass.transform);
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  if (errors.length === 0) return { program: output, diagnostics, remarks };
  const patched = errors.every(({ recovered }) => recovered) ? output : undefined;
  return { program: undefined, patched, diagnostics, remarks };
}
