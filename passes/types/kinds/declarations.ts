/** The kinds of data types, synonyms and classes, a group of mutually recursive ones at a time. */

import type { Node } from "../../../ir/kit/node.ts";
import { forEachNode } from "../../../ir/kit/traverse.ts";
import { stronglyConnected } from "../../../ir/shared/graph.ts";
import { typeVar } from "../../../ir/shared/types.ts";
import { Desugared } from "../../../ir/sugar/desugared.ts";
import { arrows, rigid, scheme, type Term } from "../terms/term.ts";
import { unknownsOf } from "../terms/walk.ts";
import { anyKind, CONSTRAINT, type KindChecker, TYPE } from "./kind-checker.ts";

export type TypeDecl = Node<Desugared, "DataType" | "TypeSynonym" | "Class">;

function namesIn(decl: TypeDecl): string[] {
  const names: string[] = [];
  forEachNode(Desugared, decl.tag === "Class" ? { ...decl, defaults: [] } : decl, (node) => {
    if (node.tag === "TypeCon") names.push(node.name);
  });
  return names;
}

export function inferDeclarations(checker: KindChecker, decls: readonly TypeDecl[]): void {
  const byName = new Map(decls.map((decl) => [decl.name, decl]));
  for (const { members } of stronglyConnected(decls, (decl) =>
    namesIn(decl).flatMap((name) => byName.get(name) ?? []),
  )) {
    const headings = members.map((decl) => {
      const parameters = checker.bind(decl.parameters);
      const result = decl.tag === "Class" ? CONSTRAINT : decl.tag === "DataType" ? TYPE : anyKind();
      const kind = arrows(parameters, result);
      checker.kinds.set(decl.name, kind);
      return { decl, parameters, result, kind };
    });
    for (const { decl, parameters, result } of headings) {
      checker.bind(decl.parameters, parameters);
      checkBody(checker, decl, result);
    }
    // What nothing constrains stays polymorphic, as in `data Proxy a`.
    const open = headings.map(({ kind }) => unknownsOf([kind]));
    const variables = new Map([...new Set(open.flat())].map((each, i) => [each, rigid(i === 0 ? "k" : `k${i}`)]));
    for (const [each, variable] of variables) each.solution = variable;
    headings.forEach(({ decl, kind }, i) => {
      const own = open[i]?.flatMap((each) => variables.get(each) ?? []) ?? [];
      checker.kinds.set(decl.name, scheme(own, [], kind));
    });
  }
}

function checkBody(checker: KindChecker, decl: TypeDecl, result: Term): void {
  if (decl.tag === "TypeSynonym") checker.check(decl.body, result);
  if (decl.tag === "Class") {
    checker.checkAll(decl.superclasses, CONSTRAINT);
    for (const { type } of decl.methods) checker.check(type, TYPE);
  }
  for (const each of decl.tag === "DataType" ? decl.constructors : []) {
    checker.bind(each.existentials);
    checker.checkAll([...each.datatypeContext, ...each.context], CONSTRAINT);
    for (const { type } of each.fields) checker.check(type, TYPE);
    for (const { variable, type } of each.equalities) checker.checkAll([typeVar(variable), type], anyKind());
  }
}
