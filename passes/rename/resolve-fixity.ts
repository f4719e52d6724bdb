/** This has to wait for the renamer: only then is it known which operator a symbol means, and so its fixity. */

import type { Node } from "../../ir/kit/node.ts";
import { variable } from "../../ir/parse/support/build.ts";
import { from } from "../../ir/parse/support/syntax.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { Renamed } from "../../ir/rename/renamed.ts";
import { HOLE } from "../../ir/shared/names.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { associate } from "./support/associate.ts";
import { type LocalFixities, nameOf, operatorOf } from "./support/operators.ts";

type Expr = Node<Associated, "Expr">;
type Pattern = Node<Associated, "Pattern">;
type Type = Node<Associated, "Type">;
export const resolveFixity = defineTopDownPass({
  name: "resolve-fixity",
  from: Renamed,
  to: Associated,
  summary: "Turns each flat chain of operators into a tree, by precedence and associativity.",
  rule: "- a + b * c   ⇒   (- a) + (b * c)",
  environment: (): LocalFixities => new Map(),
  cases: {
    Module: (module, _, walk) => ({ ...module, decls: module.decls.map((decl) => walk(decl, new Map())) }),
    Group: ({ fixities, bindings, ...group }, locals, walk) => {
      for (const { name, ...fixity } of fixities) locals.set(name, fixity);
      return { ...group, bindings: walk.all(bindings, locals) };
    },
    // Without an operator's fixity, any tree would be a guess, and its type errors false.
    Chain: (chain, locals, walk, context) =>
      chain.rest.some(({ operator }) => nameOf(operator) === HOLE)
        ? variable(HOLE)
        : associate<Expr>(
            walk.children(chain, locals),
            {
              operatorOf: (node) => operatorOf(node, locals, context),
              join: (left, operator, right) => ({ tag: "Binary", left, operator, right, ...from(left, right) }),
              splitSign: (node) =>
                node.tag === "Negate"
                  ? { unsigned: node.expr, sign: (expr) => ({ ...node, expr, ...from(node, expr) }) }
                  : undefined,
            },
            context,
          ),
    PChain: (chain, locals, walk, context) =>
      associate<Pattern>(
        walk.children(chain, locals),
        {
          operatorOf: (node) => operatorOf(node, locals, context),
          join: (left, operator, right) => ({
            tag: "PCon",
            name: nameOf(operator),
            args: [left, right],
            ...from(left, right),
          }),
        },
        context,
      ),
    // A type variable never has a fixity, whatever a local of the same name may have.
    TypeChain: (chain, locals, walk, context) =>
      associate<Type>(
        walk.children(chain, locals),
        {
          operatorOf: (node) => operatorOf(node, new Map(), context),
          join: (left, operator, right) => ({
            tag: "TypeApp",
            fn: { tag: "TypeApp", fn: operator, arg: left, ...from(left, operator) },
            arg: right,
            ...from(left, right),
          }),
        },
        context,
      ),
  },
});
