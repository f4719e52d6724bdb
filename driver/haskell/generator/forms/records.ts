/** Record syntax: construction, selectors, updates, puns, wildcards and the dot. */
import {
  app,
  atom,
  bare,
  beyondGhc,
  binder,
  type Code,
  commas,
  extension,
  hs,
  implicitBinder,
  MAY_FAIL,
  type Name,
  open,
  optional,
  type Phrase,
  use,
} from "../code.ts";
import { type Form, form } from "../form.ts";
import type { Scope } from "../scope.ts";
import {
  type Constructor,
  constructorsOf,
  type Field,
  mentions,
  pinned,
  sameType,
  type Type,
  type TypeHead,
  typeOf,
} from "../types.ts";
import { dataType, shownAt } from "./data-types.ts";

type Labelled = Field & { readonly label: Name };

interface Variant {
  readonly name: Name;
  readonly fields: readonly Labelled[];
}

const DOT = hs`${extension("OverloadedRecordDot")}${beyondGhc("OverloadedRecordDot")}`;
const NESTED = hs`${DOT}${extension("OverloadedRecordUpdate")}${beyondGhc("OverloadedRecordUpdate")}`;

function labelled({ fields }: Constructor): Labelled[] {
  return fields.flatMap(({ label, ...field }) => (label ? [{ ...field, label }] : []));
}

function isRecord({ constructors = [] }: TypeHead): boolean {
  return constructors.some((variant) => labelled(variant).length > 0);
}

function someVariant({ dice }: Scope, type: Type): Variant | undefined {
  const variants = constructorsOf(type).map((variant) => ({ name: variant.name, fields: labelled(variant) }));
  return dice.pickIfAny(variants.filter(({ fields }) => fields.length > 0));
}

/** A form for a value of a record type. */
function building(
  weight: number,
  topics: string,
  make: (scope: Scope, variant: Variant, type: Type) => Phrase | undefined,
): Form {
  return form("a", weight, `records ${topics}`, (scope, type) => {
    const variant = someVariant(scope, type);
    return variant && make(scope, variant, type);
  });
}

/** Marks the use of fields that some constructor lacks. */
function failureOf(type: Type): Code {
  return constructorsOf(type).length > 1 ? MAY_FAIL : "";
}

function assignment(scope: Scope, { label, type }: Labelled): Code {
  return hs`${use(label)} = ${bare(scope.term(type))}`;
}

const construction = building(20, "Construct FieldBind check-constructions", (scope, { name, fields }) => {
  // Under StrictData any field may be strict, and leaving out a strict one is an error.
  const isLeftOut = ({ isStrict }: Labelled): boolean =>
    !isStrict && !scope.draft.hasStrictData && scope.dice.chance(0.05);
  const given = scope.dice.shuffled(fields).map((field) => (isLeftOut(field) ? MAY_FAIL : assignment(scope, field)));
  return app`${use(name)} { ${commas(given)} }`;
});

const punnedConstruction = building(6, "Pun expand-puns expand-record-wildcards", (scope, { name, fields }) => {
  const inner = scope.inner();
  const locals = fields.map((field) => ({ ...field, local: inner.name(field.label.spelling) }));
  const bindings = locals.map(({ local, type }) => hs`${binder(local)} = ${bare(pinned(inner.term(type)))}`);
  const puns = locals
    .filter(() => scope.dice.chance(0.5))
    .map(({ local }) => hs`${use(local)}${extension("NamedFieldPuns")}`);
  const wildcard = puns.length < locals.length ? hs`..${extension("RecordWildCards")}` : "";
  return open`let ${scope.block(bindings)} in ${use(name)} { ${commas([...puns, wildcard])} }`;
});

const update = building(
  25,
  "Update compute-fixed-tyvars check-updates desugar-record-updates",
  (scope, { fields }, type) => {
    const [first, ...others] = scope.dice.shuffled(fields).slice(0, scope.dice.between(1, 3));
    if (!first) return undefined;
    const assignments = [assignment(scope, first), ...others.map((field) => optional(assignment(scope, field)))];
    return app`${pinned(scope.term(type))} { ${commas(assignments)} }${failureOf(type)}`;
  },
);

/** Replaces every field that mentions the parameter, so the record before may have another type. */
const typeChangingUpdate = building(
  25,
  "Update compute-fixed-tyvars desugar-record-updates",
  (scope, { name, fields }, type) => {
    const [parameter] = type.head.parameters ?? [];
    const declared = type.head.constructors?.find((variant) => variant.name === name)?.fields ?? [];
    const [first, ...others] = fields.filter(
      (_, index) => parameter && declared[index] && mentions(declared[index].type, parameter),
    );
    if (!first) return undefined;
    const before = pinned(scope.term(typeOf(type.head, scope.type("Forceable"))));
    return app`${before} { ${commas([first, ...others].map((field) => assignment(scope, field)))} }${failureOf(type)}`;
  },
);

const nestedUpdate = building(30, "NestedUpdate PathBind", (scope, { fields }, type) =>
  scope.dice.firstOf(fields, (outer) => {
    const inner = outer.type.args.length === 0 ? someVariant(scope, outer.type) : undefined;
    if (!inner || type.args.length > 0) return undefined;
    const paths = scope.dice
      .shuffled(inner.fields)
      .slice(0, 2)
      .map((field) => hs`${use(outer.label)}.${assignment(scope, field)}`);
    return app`${pinned(scope.term(type))} { ${commas(paths)} }${NESTED}${failureOf(type)}${failureOf(outer.type)}`;
  }),
);

/** A form that takes a field of the wanted type from some record. */
function selecting(
  weight: number,
  topics: string,
  write: (scope: Scope, label: Name, record: Code) => Phrase | undefined,
): Form {
  const example = (scope: Scope): Type | undefined => {
    const record = dataType(scope, "record", isRecord);
    return record && someVariant(scope, record)?.fields[0]?.type;
  };
  const selection = form("a", weight, `records ${topics}`, (scope, type) => {
    const records = scope.draft.dataTypes
      .filter(isRecord)
      .map((head) => typeOf(head, ...(head.parameters ?? []).map(() => type)));
    return scope.dice.firstOf(records, (record) => {
      const field = someVariant(scope, record)?.fields.find((each) => sameType(each.type, type));
      if (!field || (record.args.length > 0 && !type.head.classes.includes("Forceable"))) return undefined;
      return write(scope, field.label, hs`${pinned(scope.term(record))}${failureOf(record)}`);
    });
  });
  return { ...selection, example };
}

const punnedMatch = form("a", 1.5, "records PPun PRecord expand-puns expand-record-wildcards", (scope, type) => {
  const record = dataType(scope, "record", isRecord);
  const variant = record && someVariant(scope, record);
  if (!record || !variant) return undefined;
  const inner = scope.inner();
  const fields = variant.fields.map((field) => {
    const local = inner.name(field.label.spelling);
    inner.add(local, field.type);
    return { local, isPun: scope.dice.chance(0.4) };
  });
  const puns = fields.map(({ local, isPun }) =>
    isPun ? hs`${binder(local)}${extension("NamedFieldPuns")}` : implicitBinder(local),
  );
  const wildcard = fields.every(({ isPun }) => isPun) ? "" : hs`..${extension("RecordWildCards")}`;
  const row = hs`${use(variant.name)} { ${commas([...puns, wildcard])} } -> ${bare(inner.term(type))}`;
  return open`case ${bare(pinned(scope.term(record)))} of ${scope.block([row])}${failureOf(record)}`;
});

export const records: readonly Form[] = [
  shownAt("record", construction),
  shownAt("record", punnedConstruction),
  shownAt("record", update),
  shownAt("container", typeChangingUpdate),
  shownAt("nest", nestedUpdate),
  punnedMatch,
  selecting(6, "generate-selectors", (scope, label, record) =>
    scope.shadows(label) ? undefined : app`${use(label)} ${record}`,
  ),
  selecting(2, "GetField", (_, label, record) => atom`(${record}).${use(label)}${DOT}`),
  selecting(1, "Projection", (_, label, record) => app`(.${use(label)}) ${record}${DOT}`),
];

/** Fields are matched in the order in which they are written, which shows when one is undefined. */
export const recordPatterns: readonly Form[] = [
  building(25, "PRecord FieldPattern", (scope, { name, fields }) => {
    const chosen = scope.dice.shuffled(fields).slice(0, scope.dice.between(0, 3));
    const matched = chosen.map(({ label, type }) => optional(hs`${use(label)} = ${bare(scope.pattern(type))}`));
    return app`${use(name)} { ${commas(matched)} }`;
  }),
].map((each) => shownAt("record", each));
