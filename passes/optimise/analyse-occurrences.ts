/**
 * Counts uses, after "Secrets of the Glasgow Haskell Compiler inliner" (Peyton Jones and Marlow, 2002).
 *
 * 1. A body is counted before its bindings. A use inside a dead binding keeps nothing alive, but while that binding
 *    is still there, no other use is the only one.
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

interface Place {
  /** How many lambdas enclose this point. */
  readonly depth: number;
  /** How many dead bindings do. */
  readonly deadness: number;
}

interface Use extends Place {
  occurs: Occurs;
  isMentioned: boolean;
}

interface Scope extends Place {
  readonly uses: Map<string, Use>;
}

const outermost = (): Scope => ({ depth: 0, deadness: 0, uses: new Map() });

function inside(isDead: boolean, scope: Scope): Scope {
  return isDead ? { ...scope, deadness: scope.deadness + 1 } : scope;
}

function note(name: string, { depth, deadness, uses }: Scope, isCalled: boolean): void {
  const use = uses.get(name);
  if (!use) return;
  const isLive = deadness === use.deadness;
  if (isLive && !use.isMentioned) use.occurs = depth === use.depth ? "once" : isCalled ? "called-in-lambda" : "many";
  else if (isLive || use.occurs !== "dead") use.occurs = "many";
  use.isMentioned = true;
}

function declare(name: string, { depth, deadness, uses }: Scope): { readonly occurs: Occurs } {
  const use: Use = { depth, deadness, occurs: "dead", isMentioned: false };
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
        marked(walk(member, inside(!live, scope)), occurs, breakers.has(member)),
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
  environment: outermost,
  cases: {
    Define: (node, _, walk) => walk.children(node, outermost()),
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
      const binding = marked(walk(node.binding, inside(use.occurs === "dead", scope)), use.occurs, false);
      return binding === node.binding && body === node.body ? node : { ...node, binding, body };
    },
    LetRec: ({ bindings, body }, scope, walk) => analyseGroups(groupsOf(bindings), body, scope, walk),
    Join: (node, scope, walk) => {
      const use = declare(node.label, scope);
      const body = walk(node.body, scope);
      const { occurs } = use;
      const rhs = walk(node.rhs, inside(occurs === "dead", scope));
      return occurs === node.occurs && rhs === node.rhs && body === node.body ? node : { ...node, occurs, rhs, body };
    },
  },
});
