/** This has to wait for the renamer: only then is it known which operator a symbol means, and so its fixity. */
import { Renamed } from "../../ir/12-renamed.ts";
import { Associated } from "../../ir/13-associated.ts";
import type { AnyNode, Node, Program } from "../../ir/kit/node.ts";
import { DEFAULT_FIXITY, type Fixity } from "../../ir/rename/fixities.ts";
import { from } from "../../ir/surface/syntax.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { declaredFixity } from "../shared/fixities.ts";
import { associate, describeOperator, type Operator, PREFIX_MINUS, winner } from "./support/associate.ts";

type Expr = Node<Associated, "Expr">;
type Pattern = Node<Associated, "Pattern">;
type Type = Node<Associated, "Type">;
type PassContext = Context<Program<Renamed>>;

/** Locals are unique, so one table serves a whole top-level definition. */
type LocalFixities = Map<string, Fixity>;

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
    Chain: (chain, locals, walk, context) =>
      associate<Expr>(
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
    LeftSection: (node, locals, walk, context) => checkSection(walk.children(node, locals), locals, context),
    RightSection: (node, locals, walk, context) => checkSection(walk.children(node, locals), locals, context),
  },
});

function nameOf(operator: AnyNode & { readonly name?: string }): string {
  return operator.name ?? "";
}

function operatorOf(node: Expr | Pattern | Type, locals: LocalFixities, context: PassContext): Operator {
  const name = nameOf(node);
  return { name, ...(locals.get(name) ?? declaredFixity(name, context) ?? DEFAULT_FIXITY) };
}

/** `(a + b *)` is refused, because `a + b * x` would not mean `(a + b) * x`. */
function checkSection(
  section: Node<Associated, "LeftSection" | "RightSection">,
  locals: LocalFixities,
  context: PassContext,
): Expr {
  const { operand } = section;
  const inner =
    operand.tag === "Binary" ? operatorOf(operand.operator, locals, context) : operand.tag === "Negate" && PREFIX_MINUS;
  const outer = operatorOf(section.operator, locals, context);
  if (!inner || (section.tag === "LeftSection" ? winner(inner, outer) === "left" : winner(outer, inner) === "right"))
    return section;
  const reason = `${describeOperator(inner)} does not bind more tightly than ${describeOperator(outer)}`;
  context.error(section, "fixity-clash", `The operand of this section needs parentheses, because ${reason}.`);
  return section;
}
