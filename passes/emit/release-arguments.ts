/**
 * In V8 a call's arguments stay on the stack until it returns, needed or not. If the callee hands a lazy list to
 * something that walks it, and waits, every cell stays alive. Such a function returns at once with a thunk of its
 * body. The caller forces that after its own frame has let go, and a thunk owns its variables.
 */
import { Flat, walkTable } from "../../ir/emit/flat.ts";
import { groupsOf } from "../../ir/optimise/support/recursion.ts";
import { bindingsOf, letIn, type Module, variable } from "../../ir/optimise/support/syntax.ts";
import { moduleOf } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";
import { retentionOf, type WalksOf } from "./support/retention.ts";
import { usesIn } from "./support/uses.ts";

interface Scope {
  readonly walksOf: WalksOf;
  readonly recursive: ReadonlySet<string>;
  readonly scalars: ReadonlySet<string>;
}

function survey(context: Context<Module>): Scope {
  const own = new Map<string, boolean[]>();
  const recursive = new Set<string>();
  const isOwn = (name: string): boolean => (moduleOf(name) ?? context.program.name) === context.program.name;
  const walksOf: WalksOf = (name) => (isOwn(name) ? own.get(name) : context.use(Imports).find(walkTable, name));
  for (const group of groupsOf(bindingsOf(context.program))) {
    for (const { name, rhs } of group.members) {
      if (rhs.tag !== "Lambda") continue;
      const { walked } = retentionOf(rhs, name, usesIn(rhs).scalars, walksOf);
      own.set(
        name,
        rhs.params.map((param) => walked.has(param)),
      );
      if (group.recursive) recursive.add(name);
    }
  }
  return { walksOf, recursive, scalars: new Set() };
}

export const releaseArguments = defineTopDownPass({
  name: "release-arguments",
  from: Flat,
  to: Flat,
  summary: "Suspends the body of a function whose frame would keep a consumed list alive.",
  rule: "\\xs -> case length xs of n -> …  ⇒  \\xs -> let body = case length xs of n -> … in body",
  environment: survey,
  cases: {
    Define: (node, scope, walk) => {
      const { name, rhs } = node.binding;
      const inner = { ...scope, scalars: usesIn(rhs).scalars };
      // A loop lets go of its arguments every few laps, and any other recursion keeps its frames anyway.
      const released = scope.recursive.has(name) ? walk.children(rhs, inner) : walk(rhs, inner);
      return { ...node, binding: { ...node.binding, walks: scope.walksOf(name), rhs: released } };
    },
    LetRec: (node, scope, walk) => {
      const bindings = node.bindings.map((binding) => ({ ...binding, rhs: walk.children(binding.rhs, scope) }));
      return { ...node, bindings, body: walk(node.body, scope) };
    },
    Lambda: (node, scope, walk, { fresh }) => {
      const walked = walk.children(node, scope);
      if (!retentionOf(node, undefined, scope.scalars, scope.walksOf).holds) return walked;
      const body = fresh("body");
      return { ...walked, body: letIn(body, walked.body, variable(body)) };
    },
  },
});
