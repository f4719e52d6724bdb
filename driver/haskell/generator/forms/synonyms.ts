import {
  app,
  applied,
  bare,
  binder,
  type Code,
  commas,
  extension,
  hs,
  items,
  joined,
  type Name,
  type Phrase,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import { functionOf } from "../standard-types.ts";
import { construct, constructorsOf, isGround, signature, type Type } from "../types.ts";

interface Synonym {
  readonly name: Name;
  readonly fields: readonly Type[];
  readonly labels?: readonly Name[] | undefined;
}

function declare(scope: Scope, { name, fields }: Synonym, type: Type, definition: Code): void {
  const annotation = signature(hs`pattern ${use(name)}`, functionOf(fields, type));
  scope.draft.declare(
    name,
    items(annotation, hs`pattern ${binder(name)} ${definition}${extension("PatternSynonyms")}`),
  );
}

/** Any pattern at all, whose variables become the fields in some order. */
function declareMatcher(scope: Scope, type: Type, hasBuilder: boolean): Synonym {
  const inner = scope.topLevel();
  const pattern = inner.pattern(type);
  const parameters = scope.dice.shuffled(inner.locals);
  const synonym = { name: scope.draft.uniqueName("P"), fields: parameters.map((each) => each.type) };
  const builder = (): Code => {
    const body = scope.topLevel();
    const left = applied(
      use(synonym.name),
      synonym.fields.map((field) => body.totalPattern(field)),
    );
    return hs` where ${scope.block([hs`${bare(left)} = ${bare(body.term(type))}`])}`;
  };
  const left = joined(" ", [...parameters.map(({ name }) => use(name)), "<-"]);
  declare(scope, synonym, type, hs`${left} ${bare(pattern)}${hasBuilder ? builder() : ""}`);
  return synonym;
}

/** A constructor, with its fields in another order. */
function declareTwoWay(scope: Scope, type: Type): Synonym | undefined {
  const variant = scope.dice.pickIfAny(constructorsOf(type));
  if (!variant) return undefined;
  const isRecord = variant.fields.length > 0 && scope.dice.chance(0.4);
  const fields = variant.fields.map((field) => ({ type: field.type, name: scope.draft.uniqueName("part") }));
  const parameters = scope.dice.shuffled(fields);
  const names = parameters.map(({ name }) => name);
  const synonym = {
    name: scope.draft.uniqueName("P"),
    fields: parameters.map((each) => each.type),
    labels: isRecord ? names : undefined,
  };
  const left = isRecord ? [hs`{ ${commas(names.map(binder))} }`] : names.map(binder);
  const pattern = construct(
    variant,
    fields.map(({ name }) => applied(use(name), [])),
  );
  declare(scope, synonym, type, joined(" ", [...left, "=", bare(pattern)]));
  return synonym;
}

function withFields({ name, fields, labels }: Synonym, fill: (type: Type) => Phrase): Phrase {
  const parts = fields.map(fill);
  if (!labels) return applied(use(name), parts);
  return app`${use(name)} { ${commas(parts.map((part, index) => hs`${labels[index]?.spelling ?? ""} = ${bare(part)}`))} }`;
}

const TOPICS = "Synonym expand-pattern-synonyms generate-builders check-two-way check-pattern-synonyms";

export const synonymPatterns: readonly Form[] = [
  form("a", 1, TOPICS, (scope, type) => {
    if (!isGround(type)) return undefined;
    const synonym = scope.dice.chance(0.5) ? declareTwoWay(scope, type) : declareMatcher(scope, type, false);
    return synonym && withFields(synonym, (field) => scope.pattern(field));
  }),
];

export const synonyms: readonly Form[] = [
  form("a", 0.7, TOPICS, (scope, type) => {
    if (!isGround(type)) return undefined;
    const synonym =
      (scope.dice.chance(0.7) ? declareTwoWay(scope, type) : undefined) ?? declareMatcher(scope, type, true);
    return withFields(synonym, (field) => scope.term(field));
  }),
];
