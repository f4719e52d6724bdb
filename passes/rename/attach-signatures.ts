/**
 * A signature or pragma may be anywhere in the block that has its binding. From here on a block is just its
 * bindings, in one group that sort-bindings will split.
 */

import type { Node } from "../../ir/kit/node.ts";
import { namesDefinedBy, variablesOf } from "../../ir/parse/support/binders.ts";
import { plainBodyOf } from "../../ir/parse/support/plain-body.ts";
import { Attached } from "../../ir/rename/attached.ts";
import { Exported } from "../../ir/rename/exported.ts";
import { fixitiesIn } from "../../ir/rename/support/fixities.ts";
import type { Walk } from "../kit/cases.ts";
import { defineTopDownPass } from "../kit/pass.ts";
import { type Descriptions, descriptionsIn } from "./support/descriptions.ts";

type Decl = Node<Exported, "Decl">;
type Binding = Node<Attached, "Binding">;
type Type = Node<Attached, "Type">;

export const attachSignatures = defineTopDownPass({
  name: "attach-signatures",
  from: Exported,
  to: Attached,
  summary: "Moves each signature and pragma into the binding that it describes.",
  rule: "f :: t; g = b; f = a   ⇒   g = b; (f :: t) = a",
  environment: (context) => {
    const { decls, definitions } = context.program;
    const words = (...kinds: string[]): string[] =>
      definitions.filter(({ kind }) => kinds.includes(kind)).map(({ word }) => word);
    const describable = (tag: string): string[] =>
      tag === "Fixity"
        ? definitions.map(({ word }) => word)
        : tag === "KindSignature"
          ? words("type", "class")
          : boundIn(decls);
    return descriptionsIn(decls, describable, context);
  },
  cases: {
    Signature: () => [],
    KindSignature: () => [],
    Inline: () => [],
    Minimal: () => [],

    Function: ({ name, clauses }, told, walk) => {
      const rhs = rightSide(name, walk.all(clauses, told));
      return alone({
        tag: "Bind",
        name,
        signature: signatureOf(name, told, walk),
        inline: told.Inline.get(name)?.inline,
        rhs,
      });
    },
    PatternEquation: ({ pattern, rhs }, told, walk) => {
      const signatures = variablesOf([pattern]).flatMap(({ name }) => {
        const type = signatureOf(name, told, walk);
        return type ? { name, type } : [];
      });
      return alone({ tag: "BindPattern", pattern: walk(pattern, told), signatures, rhs: walk(rhs, told) });
    },
    Synonym: (synonym, told, walk) => {
      const { name, parameters, isRecord, twoWay, pattern, builder } = walk.children(synonym, told);
      const fields = isRecord ? parameters.map((label) => ({ label, selector: label })) : [];
      const signature = signatureOf(name, told, walk);
      return alone({
        tag: "PatternSynonym",
        name,
        parameters,
        fields,
        signature,
        pattern,
        twoWay,
        builder: builder && rightSide(name, builder),
      });
    },

    Block: ({ decls }, _, walk, context) => {
      const bindings = bindingsIn(
        walk.all(
          decls,
          descriptionsIn(decls, () => boundIn(decls), context),
        ),
      );
      return {
        tag: "Group",
        recursive: true,
        bindings,
        fixities: fixitiesIn({ decls }).map(([name, fixity]) => ({ name, ...fixity })),
      };
    },
    InstanceBlock: ({ body, ...instance }, _, walk, context) => {
      const told = descriptionsIn(body, () => boundIn(body), context);
      const { variables, context: constraints, head, overlap } = walk.children({ ...instance, body: [] }, told);
      return {
        tag: "Instance",
        variables,
        context: constraints,
        head,
        methods: bindingsIn(walk.all(body, told)),
        origin: "written",
        overlap,
      };
    },
    // A class's signatures declare its methods, and its fixities hold outside it too.
    ClassBlock: ({ body, ...declared }, outer, walk, context) => {
      const signatures = body.filter((decl) => decl.tag === "Signature");
      const methods = signatures.flatMap(({ names, type }) => names.map((name) => ({ name, type: walk(type, outer) })));
      const told = descriptionsIn(body, () => methods.map(({ name }) => name), context);
      const members = walk.all(body, { ...told, Signature: new Map() });
      const { name, parameters, superclasses, dependencies } = walk.children({ ...declared, body: [] }, outer);

      const minimal = body.find((decl) => decl.tag === "Minimal")?.choices;
      return [
        { tag: "Class", name, parameters, superclasses, dependencies, methods, defaults: bindingsIn(members), minimal },
        ...members.filter(({ tag }) => tag === "Fixity"),
      ];
    },
  },
});

function boundIn(decls: readonly Decl[]): string[] {
  return decls
    .filter(({ tag }) => tag === "Function" || tag === "PatternEquation" || tag === "Synonym")
    .flatMap(namesDefinedBy);
}

function signatureOf(name: string, told: Descriptions, walk: Walk<Exported, Attached, Descriptions>): Type | undefined {
  const signature = told.Signature.get(name);
  return signature && walk(signature.type, told);
}

function rightSide(name: string, clauses: readonly Node<Attached, "Clause">[]): Node<Attached, "Expr"> {
  return (clauses[0] && plainBodyOf(clauses[0])) ?? { tag: "Clauses", site: { kind: "function", name }, clauses };
}

function alone(binding: Binding): Node<Attached, "Values"> {
  return { tag: "Values", group: { tag: "Group", recursive: true, bindings: [binding], fixities: [] } };
}

function bindingsIn(decls: readonly Node<Attached, "Decl">[]): Binding[] {
  return decls.flatMap((decl) => (decl.tag === "Values" ? decl.group.bindings : []));
}
