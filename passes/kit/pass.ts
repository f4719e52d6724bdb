/** Defining a pass: bottom-up, top-down, as a fold, or as one function. */
import type { Language } from "../../ir/kit/language.ts";
import type { AnyNode, Program, Syntax, Tag } from "../../ir/kit/node.ts";
import { onlyNode } from "../../ir/kit/traverse.ts";
import type { BottomUpCases, ContextOf, FoldCases, NameIfComplete, Needed, TopDownCases, WhyNeeded } from "./cases.ts";
import { checkCases, checkComplete, checkEnding, checkHeading, checkSorts } from "./check-pass.ts";
import type { Context } from "./context.ts";
import { type Cases, handlerOf, type PassRun, type Replacement, type Traversal } from "./dispatcher.ts";
import { bottomUp, folding, topDown } from "./engine.ts";
import type { Literal, OnceKnown } from "./once-known.ts";
import { SortMap, type StatedSorts } from "./sort-map.ts";
import type { EndsWell, MapOf, Output, SortChanges } from "./sort-types.ts";
import { noWorkDone, type WorkDone } from "./work-done.ts";

export { runPass } from "./run-pass.ts";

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
  /** The findings of earlier passes that must be true when this one runs. */
  readonly reliesOn?: readonly { readonly analysis: string; readonly check: Language["invariants"][number] }[];
}

export interface Pass<From extends Syntax = Syntax, To extends Syntax = Syntax> extends Heading<From, To> {
  /** The productions that it has cases for. A generator of programs leans towards them. */
  readonly forms?: readonly string[];
  readonly transform: (context: Context<never>, done?: WorkDone) => AnyNode;
}

interface WithCases<From extends Syntax, To extends Syntax, Generate, Missing>
  extends Heading<From, To, OnceKnown<From, NameIfComplete<Missing, WhyNeeded<To, Generate>>, "">> {
  /** With `false`, every form needs a case of its own. */
  readonly generate?: Generate;
}

interface Rewriting<From extends Syntax, To extends Syntax, Given, Generate, Sorts, M>
  extends WithCases<From, To, Generate, NoInfer<Exclude<Needed<From, To, Generate, M>, Given>>> {
  /** What the nodes of a sort become, if not nodes of the same sort: `"Other"`, `["Other"]` or `result<T>()`. */
  readonly sorts?: Sorts;
  /** Its work on a definition depends on nothing outside it, and doing that work again would change nothing. */
  readonly idempotent?: boolean;
  /** Makes the program from what the root became. Needed when that is not a program already. */
  readonly finish?: (
    root: OnceKnown<From, Output<From, To, From["entry"], M>, never>,
    context: ContextOf<From>,
  ) => OnceKnown<To, Program<To>, Literal>;
}

type FinishIfNeeded<From extends Syntax, To extends Syntax, M> = OnceKnown<
  From,
  EndsWell<From, To, M> extends true ? unknown : { readonly finish: unknown },
  unknown
>;

type NoChanges = Readonly<Record<never, never>>;

/** Each case receives its node with the children already rewritten. */
export function definePass<
  From extends Syntax,
  To extends Syntax,
  Given extends Tag<From> = never,
  Generate extends boolean = true,
  const Sorts extends SortChanges<From, To> = NoChanges,
>(
  definition: Rewriting<From, To, Given, Generate, Sorts, MapOf<From, To, Given, Sorts>> & {
    readonly cases: BottomUpCases<From, To, Given, MapOf<From, To, Given, Sorts>>;
  } & FinishIfNeeded<From, To, MapOf<From, To, Given, Sorts>>,
): Pass<From, To> {
  checkHeading(definition, []);
  // With no environment, a case that consulted nothing would do the same again.
  return rewritingPass(definition as never, definition.optional ? "unchanged" : "none", (traversal, context) =>
    bottomUp(traversal)(context.program),
  ) as never;
}

/** Each case receives its node untouched, with an environment from above, and walks the children itself. */
export function defineTopDownPass<
  From extends Syntax,
  To extends Syntax,
  Env,
  Given extends Tag<From> = never,
  Generate extends boolean = true,
  const Sorts extends SortChanges<From, To> = NoChanges,
>(
  definition: Rewriting<From, To, Given, Generate, Sorts, MapOf<From, To, Given, Sorts>> & {
    readonly environment: (context: ContextOf<From>) => Env;
    readonly cases: TopDownCases<From, To, Env, Given, ContextOf<From>, MapOf<From, To, Given, Sorts>>;
  } & FinishIfNeeded<From, To, MapOf<From, To, Given, Sorts>>,
): Pass<From, To> {
  checkHeading(definition, ["environment"]);
  return rewritingPass(definition as never, "none", (traversal, context) =>
    topDown(traversal)(context.program, definition.environment(context as never)),
  ) as never;
}

/** Reduces the program to a result, from which `finish` makes the output. */
export function defineFoldPass<
  From extends Syntax,
  To extends Syntax,
  Result,
  Given extends Tag<From> = never,
  Generate extends boolean = true,
>(
  definition: WithCases<From, To, Generate, NoInfer<Generate extends false ? Exclude<Tag<From>, Given> : never>> & {
    readonly combine: (results: Result[]) => Result;
    readonly cases: FoldCases<From, Result, Given>;
    readonly finish: (result: NoInfer<Result>, context: ContextOf<From>) => NoInfer<Program<To>>;
  },
): Pass<From, To> {
  checkHeading(definition, ["combine", "finish"]);
  const { name, from, generate = true } = definition;
  const [sorts, cases] = [new SortMap(from.grammar, from.grammar), definition.cases as Cases];
  checkCases(name, cases, from.grammar);
  checkComplete(name, cases, sorts, generate);
  return makePass(definition, (context, done = noWorkDone()) => {
    const run: PassRun = { context, done, worker: sorts, settles: "none" };
    const result = folding({ sorts, cases, run }, definition.combine)(context.program);
    return definition.finish(result, context as never) as AnyNode;
  });
}

/** For a pass that follows no tree's shape, such as a parser. */
export function defineWholePass<From extends Syntax, To extends Syntax>(
  definition: Heading<From, To> & {
    readonly run: (program: NoInfer<Program<From>>, context: ContextOf<From>) => NoInfer<Program<To>>;
  },
): Pass<From, To> {
  checkHeading(definition, ["run"]);
  return makePass(definition, (context) => definition.run(context.program as never, context as never) as AnyNode);
}

interface UntypedRewriting extends Heading<Syntax, Syntax> {
  readonly cases: Cases;
  readonly sorts?: StatedSorts;
  readonly generate?: boolean;
  readonly idempotent?: boolean;
  readonly finish?: (root: unknown, context: Context) => AnyNode;
}

function rewritingPass(
  definition: UntypedRewriting,
  settles: PassRun["settles"],
  traverse: (traversal: Traversal, context: Context) => Replacement,
): Pass {
  const { name, from, to, cases, generate = true, idempotent, finish } = definition;
  checkCases(name, cases, from.grammar);
  checkSorts(name, definition.sorts, from.grammar, to.grammar);
  const sorts = new SortMap(from.grammar, to.grammar, definition.sorts, (tag) => Boolean(handlerOf(cases, tag)));
  checkComplete(name, cases, sorts, generate);
  checkEnding(name, finish, sorts);
  return makePass(definition, (context, done = noWorkDone()) => {
    // With remarks on, the pass has its reasons to give, whatever it did before.
    const worker = context.wantsRemarks ? context : sorts;
    const run: PassRun = { context, done, worker, settles: idempotent ? "all" : settles };
    const answer = traverse({ sorts, cases, run }, context);
    const { entry } = from.grammar;
    const isList = Array.isArray(answer) && !sorts.returnsOf(entry).isResult;
    const root = isList ? onlyNode(answer, entry, context.program) : answer;
    return finish ? finish(root, context) : (root as AnyNode);
  });
}

function makePass<From extends Syntax, To extends Syntax>(
  {
    name,
    from,
    to,
    summary,
    rule,
    optional,
    checkpoint,
    reliesOn,
    cases = {},
  }: Heading<From, To> & { readonly cases?: object },
  transform: (context: Context, done?: WorkDone) => AnyNode,
): Pass<From, To> {
  return { name, from, to, summary, rule, optional, checkpoint, reliesOn, forms: Object.keys(cases), transform };
}
