/**
 * Counts uses, after "Secrets of the Glasgow Haskell Compiler inliner" (Peyton Jones and Marlow, 2002).
 *
 * 1. A body is counted before its bindings, so that uses inside dead bindings do not count.
 * 2. A use under a lambda may run many times. It is worth telling apart only as the function of a call.
 * 3. A LetRec is split into its smallest recursive groups, and each group gets its loop breakers.
 */
import { Core } from "../../ir/optimise/core.ts";
import { groupsOf, loopBreakersOf } from "../../ir/optimise/support/recursion.ts";
import type { Bind, Expr } from "../../ir/optimise/support/syntax.ts";
import type { Component } from "../../ir/shared/graph.ts";
import type { Walk } from "../kit/cases.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Occurs = NonNullable<Bind["occurs"]>;

interface Scope {
  /** How many lambdas enclose this point. */
  readonly depth: number;
  readonly uses: Map<string, { readonly depth: number; occurs: Occurs }>;
}

function note(name: string, { depth, uses }: Scope, isCalled: boolean): void {
  const use = uses.get(name);
  if (!use) return;
  if (use.occurs !== "dead") use.occurs = "many";
  else use.occurs = depth === use.depth ? "once" : isCalled ? "called-in-lambda" : "many";
}

function declare(name: string, { depth, uses }: Scope): { readonly occurs: Occurs } {
  const use = { depth, occurs: "dead" as const };
  uses.set(name, use);
  return use;
}

function marked(binding: Bind, occurs: Occurs | undefined, isBreaker: boolean): Bind {
  const loopBreaker = isBreaker || undefined;
  return binding.occurs === occurs && binding.loopBreaker === loopBreaker
    ? binding
    : { ...binding, occurs, loopBreaker };
}

function analyseGroups(
  groups: readonly Component<Bind>[],
  body: Expr,
  scope: Scope,
  walk: Walk<Core, Core, Scope>,
): Expr {
  const uses = groups.map(({ members }) => members.map(({ name }) => declare(name, scope)));
  return groups.reduceRight(
    (inner, group, i): Expr => {
      const live = uses[i]?.find((use) => use.occurs !== "dead");
      const breakers = new Set(loopBreakersOf(group));
      const occurs = !live ? "dead" : group.recursive ? "many" : live.occurs;
      const bindings = group.members.map((member) =>
        marked(live ? walk(member, scope) : member, occurs, breakers.has(member)),
      );
      const [binding] = bindings;
      return group.recursive || !binding
        ? { tag: "LetRec", bindings, body: inner }
        : { tag: "Let", binding, body: inner };
    },
    walk(body, scope),
  );
}

export const analyseOccurrences = defineTopDownPass({
  name: "analyse-occurrences",
  from: Core,
  to: Core,
  optional: true,
  idempotent: true,
  summary: "Marks how often each local binding is used, and chooses a loop breaker in each local group.",
  rule: "let x = e in f x  ⇒  let x {- once -} = e in f x",
  environment: (): Scope => ({ depth: 0, uses: new Map() }),
  cases: {
    Define: (node, _, walk) => walk.children(node, { depth: 0, uses: new Map() }),
    Var: (node, scope) => {
      note(node.name, scope, false);
      return node;
    },
    App: (node, scope, walk) => {
      if (node.fn.tag !== "Var") return walk.children(node, scope);
      note(node.fn.name, scope, true);
      const args = walk.all(node.args, scope);
      return args.every((arg, i) => arg === node.args[i]) ? node : { ...node, args };
    },
    Jump: (node, scope, walk) => {
      note(node.label, scope, true);
      return walk.children(node, scope);
    },
    Lambda: (node, scope, walk) => walk.children(node, { ...scope, depth: scope.depth + 1 }),
    Let: (node, scope, walk) => {
      const use = declare(node.binding.name, scope);
      const body = walk(node.body, scope);
      const binding = marked(use.occurs === "dead" ? node.binding : walk(node.binding, scope), use.occurs, false);
      return binding === node.binding && body === node.body ? node : { ...node, binding, body };
    },
    LetRec: ({ bindings, body }, scope, walk) => analyseGroups(groupsOf(bindings), body, scope, walk),
    Join: (node, scope, walk) => {
      const use = declare(node.label, scope);
      const body = walk(node.body, scope);
      const { occurs } = use;
      const rhs = occurs === "dead" ? node.rhs : walk(node.rhs, scope);
      return occurs === node.occurs && rhs === node.rhs && body === node.body ? node : { ...node, occurs, rhs, body };
    },
  },
});
