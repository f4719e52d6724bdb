/** Whether what the analyses have written on the tree is true. The passes that rely on it name these. */
import type { Reject } from "../../../ir/kit/language.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import { forEachNode } from "../../../ir/kit/traverse.ts";
import { Core } from "../../../ir/optimise/core.ts";
import {
  type Bind,
  bindingsIn,
  bindingsOf,
  type Expr,
  type Module,
  subexpressions,
} from "../../../ir/optimise/support/syntax.ts";
import { Imports } from "../../../ir/shared/interface.ts";
import type { Findings } from "../../kit/findings.ts";
import { Definitions } from "../../shared/definitions.ts";
import { callsOf } from "./calls.ts";
import { demandedArguments, findingsFor } from "./demand-findings.ts";
import { demandsIn } from "./strictness.ts";

type Marked = Bind | Node<Core, "Join">;

/** Counts the mentions of each marked binding, but for those inside bindings that are marked dead. */
function checkOccurrences(module: Module, isWanted: (marked: Marked) => boolean, reject: Reject): void {
  const scope = new Map<string, { marked: Marked; depth: number; count: number }>();

  function mention(name: string, depth: number, isCalled: boolean): void {
    const use = scope.get(name);
    const occurs = use?.marked.occurs;
    if (!use || !occurs || occurs === "many" || !isWanted(use.marked)) return;
    if (occurs === "dead") reject(use.marked, `no use of ${name}, which is marked dead`);
    else if (++use.count > 1) reject(use.marked, `one use of ${name}, which is marked ${occurs}`);
    else if (depth > use.depth && !(isCalled && occurs === "called-in-lambda"))
      reject(use.marked, `no use under a lambda of ${name}, which is marked ${occurs}`);
  }

  function visit(expr: Expr, depth: number, isCalled = false): void {
    if (expr.tag === "Var" || expr.tag === "Jump")
      mention(expr.tag === "Var" ? expr.name : expr.label, depth, isCalled);
    if (expr.tag === "Let" || expr.tag === "LetRec" || expr.tag === "Join") {
      const group = expr.tag === "Join" ? [expr] : bindingsIn(expr);
      for (const marked of group)
        scope.set(marked.tag === "Join" ? marked.label : marked.name, { marked, depth, count: 0 });
      const isDead = group.every(({ occurs }) => occurs === "dead");
      for (const below of isDead ? [expr.body] : subexpressions(expr)) visit(below, depth);
    } else {
      for (const [i, below] of subexpressions(expr).entries())
        visit(below, depth + Number(expr.tag === "Lambda"), expr.tag === "App" && i === 0);
    }
  }

  for (const { rhs } of bindingsOf(module)) {
    scope.clear();
    visit(rhs, 0);
  }
}

export const letOccurrences: Findings<Core> = {
  analysis: "analyse-occurrences",
  check: (module, reject) => checkOccurrences(module, ({ tag }) => tag === "Bind", reject),
};

export const joinOccurrences: Findings<Core> = {
  analysis: "analyse-occurrences",
  check: (module, reject) => checkOccurrences(module, ({ tag }) => tag === "Join", reject),
};

/** The position of the first thing that is claimed and has not been shown. */
function unshown(claims: readonly boolean[] = [], shown: readonly boolean[] = []): number | undefined {
  const position = claims.findIndex((claim, i) => claim && !shown[i]);
  return position < 0 ? undefined : position;
}

/** Strictness cannot be counted, so a claim must be one that the built-in analysis makes too. */
export const demands: Findings<Core> = {
  analysis: "analyse-demand",
  check: (module, reject, checking) => {
    const results = demandsIn(module, new Definitions(module, checking.use(Imports)));
    for (const binding of bindingsOf(module)) {
      const found = required(results.get(binding.name), "the demands of each definition");
      forEachNode(Core, binding, (node) => {
        if (node.tag === "Build" && unshown(node.demanded, demandedArguments(node, found)) !== undefined)
          reject(node, "only fields that are sure to be evaluated to be marked demanded");
        if (node.tag !== "Bind") return;
        const shown = findingsFor(node.name, found);
        if (node.diverges && !shown.diverges) reject(node, "a function that never returns, as it is marked");
        if (node.demanded && !shown.demanded && !found.doomed.has(node.name))
          reject(node, "a let that is sure to be evaluated, as it is marked");
        const position = shown.diverges ? undefined : unshown(node.strictIn, shown.strictIn);
        if (position !== undefined)
          reject(node, `a function that is sure to evaluate argument ${position + 1}, as it is marked`);
        const isShown = (paths: readonly string[], i: number): boolean =>
          paths.every((path) => shown.strictFields?.[i]?.includes(path));
        if (!shown.diverges && !(node.strictFields ?? []).every(isShown))
          reject(node, "a function that is sure to evaluate the fields that it is marked with");
      });
    }
  },
};

export const callCounts: Findings<Core> = {
  analysis: "analyse-calls",
  check: (module, reject, checking) => {
    const definitions = new Definitions(module, checking.use(Imports));
    for (const binding of bindingsOf(module)) {
      const shown = binding.calls && callsOf(binding, definitions);
      for (const [i, { args, once }] of binding.calls?.entries() ?? []) {
        if (args > (shown?.[i]?.args ?? 0) || (once && !shown?.[i]?.once))
          reject(binding, `a function that calls argument ${i + 1} as it is marked to`);
      }
    }
  },
};
