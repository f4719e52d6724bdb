/**
 * A pattern binding becomes one match, which all its variables share, and a selector for each variable. Nothing is
 * matched until a variable is needed, and then the whole pattern is.
 *
 * A bang at the top makes the binding strict: the match runs before the body of the `let`. Unless it is recursive,
 * it then needs no selectors, because the body can sit inside the Case that takes the tuple apart.
 */

import type { Node } from "../../ir/kit/node.ts";
import { NestedLets } from "../../ir/match/nested-lets.ts";
import { NoPatternBindings } from "../../ir/match/no-pattern-bindings.ts";
import { boundBy } from "../../ir/match/support/variables.ts";
import { bind, evaluate, type Fresh, variable } from "../../ir/shared/core/build.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { rewrite } from "../kit/rewrite.ts";
import { renaming, selectorsOf, shareMatch, unpack } from "./support/shared-match.ts";

type Binding = Node<NestedLets, "Binding">;
type Bind = Node<NoPatternBindings, "Bind">;
type Expr = Node<NoPatternBindings, "Expr">;

export const splitPatternBindings = defineTopDownPass({
  name: "split-pattern-bindings",
  from: NestedLets,
  to: NoPatternBindings,
  summary: "Turns a pattern binding into one shared match and a selector for each of its variables.",
  rule: "p = e  ⇒  t = case e of p -> (x, y);  x = case t of (a, _) -> a;  y = case t of (_, b) -> b",
  environment: () => undefined,
  cases: {
    BindPattern: (binding, _, walk, context) => {
      const pattern = binding.pattern.tag === "PBang" ? binding.pattern.pattern : binding.pattern;
      if (pattern.tag === "PVar") return bind(pattern.name, walk(binding.rhs, _));
      const shared = shareMatch(pattern, isStrict(binding), binding.span, context);
      const renamed = rewrite(NestedLets, binding.pattern, renaming(shared));
      return bind(shared.name, shared.matching(walk(renamed, _), walk(binding.rhs, _)));
    },
    Define: (define, _, walk, { fresh }) => {
      if (define.binding.tag === "Bind") return walk.children(define, _);
      if (boundBy(define.binding).length === 0) return [];
      return withSelectors(define.binding, walk(define.binding, _), fresh).map(
        (binding) => ({ tag: "Define", binding }) as const,
      );
    },
    Let: (node, _, walk, { fresh }) => {
      if (node.binding.tag === "Bind") return walk.children(node, _);
      const [shared, body] = [walk(node.binding, _), walk(node.body, _)];
      if (!isStrict(node.binding)) {
        return withSelectors(node.binding, shared, fresh).reduceRight<Expr>(
          (body, binding) => ({ tag: "Let", binding, body }),
          body,
        );
      }
      const variables = boundBy(node.binding);
      return evaluate(
        shared.name,
        shared.rhs,
        variables.includes(shared.name) ? body : unpack(shared.name, variables, body, fresh),
      );
    },
    LetRec: (node, _, walk, { fresh }) => {
      const split = node.bindings.map((binding) => ({ binding, shared: walk(binding, _) }));
      const body = split
        .filter(({ binding }) => isStrict(binding))
        .reduceRight<Expr>(
          (body, { shared }) => evaluate(fresh("wild"), variable(shared.name), body),
          walk(node.body, _),
        );
      return {
        tag: "LetRec",
        bindings: split.flatMap(({ binding, shared }) => withSelectors(binding, shared, fresh)),
        body,
      };
    },
  },
});

function isStrict(binding: Binding): boolean {
  return binding.tag === "BindPattern" && binding.pattern.tag === "PBang";
}

function withSelectors(binding: Binding, shared: Bind, fresh: Fresh): Bind[] {
  return [shared, ...selectorsOf({ name: shared.name, variables: boundBy(binding) }, fresh)];
}
