/** Declaring data types: enumerations, sums, records, containers and newtypes, with strict and unpacked fields. */
import {
  applied,
  asOperator,
  asPrefix,
  bare,
  binder,
  type Code,
  commas,
  extension,
  hs,
  items,
  joined,
  optional,
  use,
} from "../code.ts";
import { type Form, type TypeForm, typeForm } from "../form.ts";
import type { Scope } from "../scope.ts";
import { BOOL, DOUBLE, INT, listOf, MAYBE, PAIR } from "../standard-types.ts";
import { type Constructor, type Field, isIn, type Type, type TypeHead, typeOf, writeType } from "../types.ts";
import { type DataShape, derivableClasses, deriving } from "./deriving.ts";
import { fixityDeclaration, someFixity } from "./operators.ts";

const MOST_DATA_TYPES = 3;

/** Stands for a declaration's parameter. Its classes are those that a derived instance can ask of it. */
const PARAMETER = typeOf({ name: "a", classes: ["Eq", "Ord", "Show", "Read", "Forceable"] });

type Plan = (scope: Scope, self: Type) => Constructor[];

function variant(scope: Scope, types: readonly Type[], isRecord: boolean): Constructor {
  const { draft, dice } = scope;
  const fields = types.map((type) => ({
    type,
    label: isRecord ? draft.uniqueName("field") : undefined,
    isStrict: type !== PARAMETER && isIn(type, "Forceable") && dice.chance(0.3),
  }));
  const isInfix = !isRecord && types.length === 2 && dice.chance(0.3);
  return {
    name: draft.uniqueName(isInfix && dice.chance(0.7) ? ":+" : "K"),
    fields,
    fixity: isInfix ? someFixity(dice) : undefined,
  };
}

function fieldTypes(scope: Scope, least: number, most: number): Type[] {
  return scope.dice.several(least, most, () => (scope.dice.chance(0.95) ? scope.type("Show") : scope.type()));
}

function writeField(scope: Scope, { type, isStrict }: Field, isNewtype: boolean): Code {
  const pragma = scope.dice.pick(["", "", "{-# UNPACK #-} ", "{-# NOUNPACK #-} "]);
  if (isNewtype) return writeType(type);
  if (isStrict) return hs`${optional(hs`${optional(pragma)}!`)}${writeType(type)}`;
  const isLazy =
    scope.draft.hasStrictData && (type === PARAMETER || !isIn(type, "Forceable") || scope.dice.chance(0.3));
  return isLazy ? hs`${lazy(scope)}${writeType(type)}` : writeType(type);
}

/** Goes before a field that must not be forced. */
export function lazy({ draft }: Scope): Code {
  return draft.hasStrictData ? hs`~${extension("StrictData")}` : "";
}

function writeVariant(scope: Scope, { name, fields, fixity }: Constructor, shape: DataShape, result?: Type): Code {
  const written = fields.map((field) => writeField(scope, field, shape.isNewtype));
  const labelled = fields.flatMap(({ label }, index) =>
    label ? [hs`${binder(label)} :: ${written[index] ?? ""}`] : [],
  );
  const head = asPrefix(name, binder(name));
  if (result) {
    const before = labelled.length > 0 ? [hs`{ ${commas(labelled)} }`] : written;
    return hs`${head} :: ${joined(" -> ", [...before, bare(writeType(result))])}`;
  }
  if (labelled.length > 0) return hs`${head} { ${commas(labelled)} }`;
  return fixity ? joined(hs` ${asOperator(name, binder(name))} `, written) : joined(" ", [head, ...written]);
}

function declare(outer: Scope, plan: Plan, { isNewtype = false, hasParameter = false } = {}): TypeHead {
  const scope = outer.topLevel().inner({ size: outer.size + 1 });
  const name = scope.draft.uniqueName("T");
  const parameters = hasParameter ? [PARAMETER] : [];
  const head = {
    name: name.spelling,
    write: (args) => applied(use(name), args),
    parameters: parameters.map((parameter) => parameter.head),
    classes: [],
    constructors: [],
  } satisfies TypeHead;
  const self = typeOf(head, ...parameters);
  const shape = { self, isNewtype, constructors: plan(scope, self) };
  const { instances, clause, standalone } = deriving(scope, shape);
  // The fields of a recursive type refer to its head, so the head is completed only now.
  Object.assign(head, { constructors: shape.constructors, classes: derivableClasses(shape), instances });

  const isGadt = scope.dice.chance(0.15);
  const variants = shape.constructors.map((each, index) => {
    const fixity = each.fixity ? fixityDeclaration(each.name, each.fixity) : "";
    if (fixity) scope.draft.declare(name, index > 0 ? optional(fixity) : fixity);
    const written = writeVariant(scope, each, shape, isGadt ? self : undefined);
    return index > 0 ? optional(written) : written;
  });
  const body = isGadt ? hs`where { ${joined("; ", variants)} }${extension("GADTs")}` : hs`= ${joined(" | ", variants)}`;
  const left = hs`${isNewtype ? "newtype" : "data"} ${binder(name)}${hasParameter ? " a" : ""}`;
  scope.draft.declare(name, items(hs`${left} ${body}${clause}`, standalone));
  scope.draft.dataTypes.push(head);
  return head;
}

function withArguments(scope: Scope, head: TypeHead): Type {
  return typeOf(head, ...(head.parameters ?? []).map(() => scope.type("Forceable")));
}

const enumeration: Plan = (scope) => scope.dice.several(1, 4, () => variant(scope, [], false));
const sum: Plan = (scope) => scope.dice.several(1, 3, () => variant(scope, fieldTypes(scope, 0, 3), false));
const wide: Plan = (scope) => [variant(scope, fieldTypes(scope, 4, 7), scope.dice.chance(0.5))];
const wrapper: Plan = (scope) => [variant(scope, fieldTypes(scope, 1, 1), scope.dice.chance(0.3))];

/** A second constructor shares some of the first one's fields. */
const record: Plan = (scope) => {
  const first = variant(scope, fieldTypes(scope, 1, 4), true);
  if (scope.dice.chance(0.7)) return [first];
  const second = variant(scope, fieldTypes(scope, 1, 2), true);
  const shared = first.fields.filter(() => scope.dice.chance(0.5));
  return [first, { ...second, fields: scope.dice.shuffled([...second.fields, ...shared]) }];
};

/** Most fields are strict, and of types that can be unpacked. */
const strict: Plan = (scope) => {
  const products = [typeOf(PAIR, INT, BOOL), INT, INT, DOUBLE, listOf(INT)];
  const types = scope.dice.several(1, 3, () =>
    scope.dice.chance(0.2) ? typeOf(declare(scope, sum)) : scope.dice.pick(products),
  );
  const first = variant(scope, types, scope.dice.chance(0.3));
  const fields = first.fields.map((field) => ({ ...field, isStrict: scope.dice.chance(0.8) }));
  return [{ ...first, fields }, ...scope.dice.several(0, 1, () => variant(scope, [INT], false))];
};

const nest: Plan = (scope) => [variant(scope, [typeOf(declare(scope, record)), ...fieldTypes(scope, 0, 2)], true)];

const container: Plan = (scope, self) => {
  const holders = [
    PARAMETER,
    PARAMETER,
    listOf(PARAMETER),
    typeOf(MAYBE, PARAMETER),
    typeOf(PAIR, PARAMETER, PARAMETER),
  ];
  const fields = (more: readonly Type[]): Type[] =>
    scope.dice.shuffled([scope.dice.pick(holders), ...more, ...fieldTypes(scope, 0, 1)]);
  const first = variant(scope, fields([]), scope.dice.chance(0.6));
  const recursive = (): Type[] => scope.dice.several(1, 2, () => scope.dice.pick([self, self, listOf(self)]));
  return [first, ...scope.dice.several(0, 2, () => variant(scope, fields(recursive()), false))];
};

const KINDS = {
  enumeration: (scope) => declare(scope, enumeration),
  sum: (scope) => declare(scope, sum),
  wide: (scope) => declare(scope, wide),
  record: (scope) => declare(scope, record),
  strict: (scope) => declare(scope, strict),
  nest: (scope) => declare(scope, nest),
  container: (scope) => declare(scope, container, { hasParameter: true }),
  newtype: (scope) => declare(scope, wrapper, { isNewtype: true }),
} satisfies Record<string, (scope: Scope) => TypeHead>;

export type DataKind = keyof typeof KINDS;

/** A type that the program has and that suits, or else a new one of this kind. */
export function dataType(scope: Scope, kind: DataKind, suits: (head: TypeHead) => boolean): Type | undefined {
  const old = scope.dice.pickIfAny(scope.draft.dataTypes.filter(suits));
  const head = old && scope.dice.chance(0.8) ? old : KINDS[kind](scope.inner({ size: 0 }));
  return suits(head) ? withArguments(scope.inner({ size: 0 }), head) : undefined;
}

/** The same form, which can lead an observation at a new type of this kind. */
export function shownAt(kind: DataKind, form: Form): Form {
  return { ...form, example: (scope) => withArguments(scope, KINDS[kind](scope.inner({ size: 0 }))) };
}

function newType(kind: DataKind, weight: number, topics: string): TypeForm {
  return typeForm(weight, `Data Variant derive ${topics}`, (scope) => {
    const hasRoom = scope.size >= 0 && scope.draft.dataTypes.length < MOST_DATA_TYPES;
    return hasRoom ? withArguments(scope, KINDS[kind](scope.inner({ size: scope.size - 1 }))) : undefined;
  });
}

export const dataTypes: readonly TypeForm[] = [
  typeForm(16, "Data derive constructors records", (scope) => {
    const head = scope.dice.pickIfAny(
      scope.draft.dataTypes.filter((each) => scope.size >= 0 || !each.parameters?.length),
    );
    return head && withArguments(scope, head);
  }),
  newType("enumeration", 1.5, "derive-enum derive-bounded derive-ix"),
  newType("sum", 3, "constructors Field"),
  newType("wide", 0.5, "constructors Object"),
  newType("record", 2, "constructors records"),
  newType("strict", 1, "constructors"),
  newType("nest", 0.4, "NestedUpdate PathBind Projection"),
  newType("container", 1.5, "derive-functor derive-foldable derive-traversable"),
  newType("newtype", 1.5, "derive-newtype erase-newtypes"),
];
