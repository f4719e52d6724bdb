/** The entities that a module's declarations define. */

import type { Node, Span } from "../../kit/node.ts";
import { bindersOf } from "../../parse/support/binders.ts";
import { groupBy } from "../../shared/group-by.ts";
import type { NoPuns } from "../no-puns.ts";
import type { NoWildcards } from "../no-wildcards.ts";
import { type DefiningModule, globalNameIn } from "./global-names.ts";
import type { Entity } from "./tables.ts";

type Decl = Node<NoPuns, "Decl"> | Node<NoWildcards, "Decl">;

export function definitionsIn(module: DefiningModule & { readonly decls: readonly Decl[] }): Entity[] {
  const entities = module.decls.flatMap((decl) => definedBy(decl, module));
  return separateSharedFields(entities, module.name);
}

function definedBy(decl: Decl, module: DefiningModule): Entity[] {
  const global = (word: string): string => globalNameIn(module, word);
  const entity = (kind: Entity["kind"], word: string, span: Span | undefined, more: Partial<Entity> = {}): Entity => ({
    tag: "Entity",
    word,
    name: global(word),
    kind,
    ...more,
    span,
  });
  const fieldsOf = (labels: readonly string[]): Entity["fields"] =>
    labels.map((label) => ({ label, selector: global(label) }));
  switch (decl.tag) {
    case "Function":
    case "PatternEquation":
    case "ForeignImport":
      return bindersOf(decl).map(({ name, span }) => entity("value", name, span));
    case "TypeSynonym":
      return [entity("type", decl.name, decl.span)];
    case "ClassBlock": {
      const methods = decl.body.flatMap((member) =>
        member.tag === "Signature"
          ? member.names.map((name) => entity("method", name, member.span, { parent: global(decl.name) }))
          : [],
      );
      return [entity("class", decl.name, decl.span), ...methods];
    }
    case "Synonym": {
      const labels = decl.isRecord ? decl.parameters : [];
      const fields = labels.map((label) => entity("field", label, decl.span, { owner: global(decl.name) }));
      return [entity("pattern", decl.name, decl.span, { fields: fieldsOf(labels) }), ...fields];
    }
    case "Data": {
      const parent = global(decl.name);
      const constructors = decl.variants.map(({ name, fields, span }) =>
        entity("constructor", name, span, { parent, fields: fieldsOf(fields.flatMap(({ label }) => label ?? [])) }),
      );
      // Several constructors of one type may have the same field.
      const labelled = groupBy(
        decl.variants.flatMap(({ fields }) => fields),
        ({ label }) => label,
      );
      const fields = [...labelled].map(([label, [first]]) =>
        entity("field", label, first?.span, { parent, owner: parent }),
      );
      return [entity("type", decl.name, decl.span), ...constructors, ...fields];
    }
    default:
      return [];
  }
}

/** Where two owners have a field of one label, each selector is named after the first constructor of its owner. */
function separateSharedFields(entities: readonly Entity[], module: string): Entity[] {
  const fields = groupBy(entities, ({ kind, word }) => (kind === "field" ? word : undefined));
  const builders = groupBy(entities, ({ fields, parent, name }) => fields && (parent ?? name));
  const selector = (label: string, owner: string): string =>
    fields.get(label)?.length === 1
      ? `${module}.${label}`
      : `${module}.$sel:${label}:${builders.get(owner)?.[0]?.word}`;
  return entities.map((entity) => {
    if (entity.owner) return { ...entity, name: selector(entity.word, entity.owner) };
    const owner = entity.parent ?? entity.name;
    return entity.fields
      ? { ...entity, fields: entity.fields.map(({ label }) => ({ label, selector: selector(label, owner) })) }
      : entity;
  });
}
