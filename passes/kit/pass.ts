/** Defining a pass: bottom-up, top-down, as a fold, or as one function. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Program, Syntax, Tag } from "../../ir/kit/node.ts";
import type { BottomUpCases, FoldCases, NameIfComplete, Needed, TopDownCases, WhyNeeded } from "./cases.ts";
import { checkCases } from "./check-cases.ts";
import { Aborted, Context, type Diagnostic, type Remark, type RunOptions } from "./context.ts";
import type { Traversal } from "./dispatcher.ts";
import { bottomUp, folding, topDown } from "./engine.ts";

interface Heading<From extends Syntax, To extends Syntax, Name = string> {
  readonly name: Name;
  readonly from: Language<From>;
  readonly to: Language<To>;
  /** One sentence, for `lamina passes` and the manual. */
  readonly summary: string;
  /** The rewrite, as `before  ⇒  after`. */
  readonly rule?: string;
  /** The program means the same without this pass. */
  readonly optional?: boolean;
  /** The pipeline stops after this pass if there has been any error, even one that a pass recovered from. */
  readonly checkpoint?: boolean;
}

export interface Pass<From extends Syntax = Syntax, To extends Syntax = Syntax> extends Heading<From, To> {
  /** The productions that it has cases for. A generator of programs leans towards them. */
  readonly forms?: readonly string[];
  readonly transform: (context: Context<never>) => AnyNode;
}

interface WithCases<From extends Syntax, To extends Syntax, Generate, Missing>
  extends Heading<From, To, NameIfComplete<Missing, WhyNeeded<To, Generate>>> {
  /** With `false`, every form needs a case of its own. */
  readonly generate?: Generate;
}

/** Each case receives its node with the children already rewritten. */
export function definePass<
  From extends Syntax,
  To extends Syntax,
  Given extends Tag<From> = never,
  Generate extends boolean = true,
>(
  definition: WithCases<From, To, Generate, NoInfer<Exclude<Needed<From, To, Generate>, Given>>> & {
    readonly cases: BottomUpCases<From, To, Given>;
  },
): Pass<From, To> {
  const traversal = checkedTraversal(definition as never);
  const settled = definition.optional ? new WeakSet<AnyNode>() : undefined;
  return makePass(definition, (context) => {
    return bottomUp({ ...traversal, context }, context.wantsRemarks ? undefined : settled)(context.program) as AnyNode;
  });
}

/** Each case receives its node untouched, with an environment from above, and walks the children itself. */
export function defineTopDownPass<
  From extends Syntax,
  To extends Syntax,
  Env,
  Given extends Tag<From> = never,
  Generate extends boolean = true,
>(
  definition: WithCases<From, To, Generate, NoInfer<Exclude<Needed<From, To, Generate>, Given>>> & {
    readonly environment: (context: Context<Program<From>>) => Env;
    readonly cases: TopDownCases<From, To, Env, Given>;
  },
): Pass<From, To> {
  const traversal = checkedTraversal(definition as never);
  return makePass(definition, (context) => {
    return topDown({ ...traversal, context })(context.program, definition.environment(context as never)) as AnyNode;
  });
}

/** Reduces the program to a result, from which `finish` makes the output. */
export function defineFoldPass<
  From extends Syntax,
  To extends Syntax,
  Result,
  Given extends Tag<From> = never,
  Generate extends boolean = true,
>(
  definition: WithCases<From, To, Generate, NoInfer<Exclude<Needed<From, From, Generate>, Given>>> & {
    readonly combine: (results: Result[]) => Result;
    readonly cases: FoldCases<From, Result, Given>;
    readonly finish: (result: NoInfer<Result>, context: Context<Program<From>>) => NoInfer<Program<To>>;
  },
): Pass<From, To> {
  const traversal = checkedTraversal({ ...definition, to: definition.from } as never);
  return makePass(definition, (context) => {
    const result = folding({ ...traversal, context }, definition.combine)(context.program);
    return definition.finish(result, context as never) as AnyNode;
  });
}

/** For a pass that follows no tree's shape, such as a parser. */
export function defineWholePass<From extends Syntax, To extends Syntax>(
  definition: Heading<From, To> & {
    readonly run: (program: Program<From>, context: Context<Program<From>>) => NoInfer<Program<To>>;
  },
): Pass<From, To> {
  return makePass(definition, (context) => definition.run(context.program as never, context as never) as AnyNode);
}

function checkedTraversal(
  definition: Heading<Syntax, Syntax> & Pick<Traversal, "cases"> & { generate?: boolean },
): Traversal {
  const traversal = { from: definition.from.grammar, to: definition.to.grammar, cases: definition.cases };
  checkCases(definition.name, traversal, definition.generate ?? true);
  return traversal;
}

function makePass<From extends Syntax, To extends Syntax>(
  { name, from, to, summary, rule, optional, checkpoint, cases = {} }: Heading<From, To> & { readonly cases?: object },
  transform: (context: Context) => AnyNode,
): Pass<From, To> {
  return { name, from, to, summary, rule, optional, checkpoint, forms: Object.keys(cases), transform };
}

export interface Outcome<To extends Syntax> {
  /** Absent when the pass reported an error. */
  readonly program: Program<To> | undefined;
  /** What the pass made of a faulty program, if it recovered from every error. */
  readonly patched?: Program<To>;
  readonly diagnostics: readonly Diagnostic[];
  readonly remarks: readonly Remark[];
}

export function runPass<From extends Syntax, To extends Syntax>(
  pass: Pass<From, To>,
  program: NoInfer<Program<From>>,
  options: RunOptions = {},
): Outcome<To> {
  const context = new Context(pass.name, pass.from, program as never, options);
  let output: AnyNode | undefined;
  try {
    output = pass.transform(context);
  } catch (thrown) {
    if (!(thrown instanceof Aborted)) throw thrown;
  }
  const { diagnostics, remarks } = context;
  const errors = diagnostics.filter((diagnostic) => diagnostic.severity === "error");
  if (errors.length === 0) return { program: output as Program<To>, diagnostics, remarks };
  const patched = errors.every(({ recovered }) => recovered) ? (output as Program<To>) : undefined;
  return { program: undefined, patched, diagnostics, remarks };
}
