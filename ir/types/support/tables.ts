/** The part of an interface that type inference reads. Data types and synonyms are in ir/shared/type-tables.ts. */

import type { Node, Program } from "../../kit/node.ts";
import { defineTable } from "../../shared/interface.ts";
import type { DataType, Type } from "../../shared/type-syntax.ts";
import { Typed } from "../typed.ts";
import { WithKinds } from "../with-kinds.ts";
import { classOf, type InstanceSummary, methodType, summariseClass } from "./classes.ts";

export interface ValueSummary {
  readonly type: Type;
  readonly inferred?: boolean;
}

export type SynonymSummary = Pick<Node<Typed, "PatternSynonym">, "name" | "fields" | "signature" | "bidirectional">;

export const kindTable = defineTable("kinds", WithKinds, (module) =>
  module.decls.filter((decl) => decl.tag === "KindOf").map(({ name, kind }) => [name, kind] as const),
);

export function* valuesIn(module: Program<Typed>): Generator<[string, ValueSummary]> {
  for (const decl of module.decls) {
    if (decl.tag === "ForeignImport") yield [decl.name, { type: decl.type }];
    if (decl.tag === "Class") for (const { name, type } of decl.methods) yield [name, { type: methodType(decl, type) }];
    for (const binding of decl.tag === "Values" ? decl.group.bindings : []) {
      if (binding.tag === "BindPattern") for (const { name, type } of binding.signatures) yield [name, { type }];
      if (binding.tag === "Bind" && binding.signature) {
        yield [binding.name, { type: binding.signature, inferred: binding.inferred }];
      }
    }
  }
}

export const valueTable = defineTable("values", Typed, valuesIn);

function synonymsIn(module: Program<Typed>): SynonymSummary[] {
  return module.decls
    .flatMap((decl) => (decl.tag === "Values" ? decl.group.bindings : []))
    .filter((binding) => binding.tag === "PatternSynonym")
    .map(({ name, fields, signature, bidirectional }) => ({ name, fields, signature, bidirectional }));
}

export const synonymTypeTable = defineTable("synonym-types", Typed, (module) =>
  synonymsIn(module).map((synonym) => [synonym.name, synonym] as const),
);

/** Each selector of a data type, with a constructor that has its field. */
export function selectorsOf({ constructors }: DataType): [string, string][] {
  return constructors.flatMap(({ name, fields }) =>
    fields.flatMap(({ selector }): [string, string][] => (selector === undefined ? [] : [[selector, name]])),
  );
}

/** From a selector to a constructor or pattern synonym that has its field, and so gives its type. */
export const selectorTable = defineTable("selectors", Typed, (module) => [
  ...module.decls.flatMap((decl) => (decl.tag === "DataType" ? selectorsOf(decl) : [])),
  ...synonymsIn(module).flatMap(({ name, fields }) => fields.map(({ selector }) => [selector, name] as const)),
]);

export const classTable = defineTable("classes", Typed, (module) =>
  module.decls.filter((decl) => decl.tag === "Class").map((decl) => [decl.name, summariseClass(decl)] as const),
);

/** By class. */
export const instanceTable = defineTable("instances", Typed, (module) => {
  const byClass = new Map<string, InstanceSummary[]>();
  for (const { name, variables, context, head, overlap } of module.decls.filter((decl) => decl.tag === "Instance")) {
    const siblings = byClass.get(classOf(head)) ?? [];
    siblings.push({ name, variables, context, head, overlap });
    byClass.set(classOf(head), siblings);
  }
  return byClass;
});
