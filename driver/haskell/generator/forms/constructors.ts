/** Building values of the library's data types and the program's, and choosing types. */
import { applied, asPrefix, atom, bare, commas, evident, extension, optional } from "../code.ts";
import { type Form, form, type TypeForm, typeForm } from "../form.ts";
import type { Scope } from "../scope.ts";
import * as standard from "../standard-types.ts";
import { argumentOf, construct, constructorsOf, mentions, type Type, type TypeHead, typeOf } from "../types.ts";
import { shownAt } from "./data-types.ts";
import { perhapsProbed } from "./sharing.ts";

const saturated = form("a", 20, "Con Build Tuple known-case", (scope, type) => {
  const variant = scope.dice.pickIfAny(constructorsOf(type));
  const fields = variant?.fields.map((field) => perhapsProbed(scope, scope.term(field.type), 0.03));
  return variant && fields && evident(construct(variant, fields), type.args.length === 0);
});

const flat = form("a", 14, "", (scope, type) => {
  const variants = constructorsOf(type).filter(
    ({ fields }) => !fields.some((field) => mentions(field.type, type.head)),
  );
  const variant = type.head === standard.LIST ? undefined : scope.dice.pickIfAny(variants);
  const fields = variant?.fields.map((field) => scope.term(field.type));
  return variant && fields && evident(construct(variant, fields), type.args.length === 0);
});

const partial = form("a", 2, "Con saturate-constructors", (scope, type) => {
  const variant = scope.dice.pickIfAny(constructorsOf(type).filter(({ fields }) => fields.length > 0));
  if (!variant) return undefined;
  const fields = variant.fields.map((field) => scope.term(field.type));
  const given = scope.dice.between(0, fields.length - 1);
  const head = variant.name.spelling.startsWith("(") ? variant.name.spelling : asPrefix(variant.name);
  return applied("id", [applied(head, fields.slice(0, given)), ...fields.slice(given)]);
});

const tupleSection = form("(a, b)", 4, "TupleSection", (scope, type) => {
  const [first, second] = [scope.repeated().term(argumentOf(type)), scope.repeated().term(argumentOf(type, 1))];
  const [section, last] = scope.dice.pick([
    [atom`(${bare(first)},)`, second],
    [atom`(, ${bare(second)})`, first],
  ] as const);
  return applied(atom`${section}${extension("TupleSections")}`, [last]);
});

const list = form("[a]", 20, "List", (scope, type) => {
  const elements = scope.dice.several(0, 4, () => optional(bare(scope.smaller().term(argumentOf(type)))));
  return atom`[${commas(elements)}]`;
});

export const constructorLeaves: readonly Form[] = [flat, list];
export const constructors: readonly Form[] = [
  saturated,
  shownAt("strict", {
    ...saturated,
    weight: 2,
    topics: ["constructors", "make-wrappers", "unbox-strict-fields", "lay-out-fields"],
  }),
  shownAt("newtype", { ...saturated, weight: 1, topics: ["erase-newtypes"] }),
  shownAt("strict", partial),
  tupleSection,
  list,
];

function oneOf(weight: number, topics: string, ...types: readonly Type[]): TypeForm {
  return typeForm(weight, topics, ({ dice }) => dice.pick(types));
}

function composite(weight: number, topics: string, head: TypeHead, arity: number): TypeForm {
  const make = (scope: Scope): Type => typeOf(head, ...Array.from({ length: arity }, () => scope.type()));
  return typeForm(weight, topics, (scope) => (scope.size >= 0 ? make(scope) : undefined));
}

export const standardTypes: readonly TypeForm[] = [
  typeForm(25, "", ({ dice, locals }) => dice.pickIfAny(locals.filter((local) => local.variables.length === 0))?.type),
  oneOf(30, "Prim", standard.INT),
  oneOf(7, "", standard.BOOL),
  oneOf(4, "Character", standard.CHAR),
  oneOf(4, "Text", standard.STRING),
  oneOf(4, "Whole", standard.INTEGER),
  oneOf(5, "Fraction", standard.DOUBLE, standard.DOUBLE, standard.DOUBLE, standard.FLOAT, standard.RATIONAL),
  oneOf(2, "check-literals", standard.WORD, ...standard.SIZED),
  oneOf(1, "", standard.ORDERING, standard.UNIT),
  composite(8, "List PList", standard.LIST, 1),
  composite(5, "", standard.MAYBE, 1),
  composite(2, "", standard.EITHER, 2),
  composite(6, "Tuple PTuple", standard.PAIR, 2),
  composite(1, "Tuple PTuple", standard.TRIPLE, 3),
  composite(4, "Lambda Apply", standard.FUNCTION, 2),
  oneOf(2, "Do raise-arity", standard.ACTION),
];
