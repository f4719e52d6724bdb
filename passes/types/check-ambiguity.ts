/** A constraint on a variable that the rest of the type does not determine could never be proved at any use. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { isOn } from "../../ir/shared/extensions.ts";
import type { Type } from "../../ir/shared/type-syntax.ts";
import { methodType } from "../../ir/types/support/classes.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { type Classes, classesOf } from "./solver/classes.ts";
import { expose, type Term, type Variable } from "./terms/term.ts";
import { variablesOf } from "./terms/walk.ts";
import { messageWriter } from "./terms/write.ts";

function signaturesAt(node: Node<WithKinds>): readonly Type[] {
  if (node.tag === "Class") return node.methods.map(({ type }) => ({ ...methodType(node, type), span: type.span }));
  if (node.tag === "Instance" && node.origin !== "deriving-clause") {
    return [{ tag: "Forall", variables: node.variables, context: node.context, body: node.head, span: node.span }];
  }
  if (node.tag === "Constructor") return [{ ...node.signature, span: node.span }];
  if (node.tag === "Annotated") return [node.type];
  return node.tag === "Bind" && node.signature ? [node.signature] : [];
}

function findAmbiguity(classes: Classes, type: Term): [Variable, Term] | undefined {
  const bound: Variable[] = [];
  const context: Term[] = [];
  let body = expose(type);
  for (; body.kind === "scheme"; body = expose(body.body)) {
    bound.push(...body.variables);
    context.push(...body.context);
  }
  if (context.length === 0) return undefined;
  const fromOutside = [...variablesOf(context)].filter((variable) => !bound.includes(variable));
  const settled = classes.determinedBy([...variablesOf([body]), ...fromOutside], context);
  for (const constraint of context) {
    for (const variable of variablesOf([constraint])) if (!settled.has(variable)) return [variable, constraint];
  }
  return undefined;
}

export const checkAmbiguity = defineWholePass({
  name: "check-ambiguity",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects a signature that constrains a variable which its type does not determine.",
  rule: "size :: Show a => Int  ⇒  an error, unless AllowAmbiguousTypes is on",
  run: (module, context) => {
    if (isOn(module, "AllowAmbiguousTypes")) return module;
    const classes = classesOf(context);
    forEachNode(WithKinds, module, (node) => {
      for (const type of signaturesAt(node)) {
        const found = findAmbiguity(classes, classes.reader.read(type));
        if (!found) continue;
        const writer = messageWriter();
        const message =
          `No use could say what ${writer.quote(found[0])} is: it occurs in ${writer.quote(found[1])}, but the rest of ` +
          "the type does not determine it. To give it with a type application, turn on AllowAmbiguousTypes.";
        context.error(type.span ? type : node, "ambiguous-signature", message);
      }
    });
    return module;
  },
});
