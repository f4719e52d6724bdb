/** Data constructors and pattern synonyms, in the one form that patterns, constructions and updates need. */
import type { Constructor } from "../../../ir/shared/type-syntax.ts";
import type { Out } from "../../../ir/types/support/syntax.ts";
import type { SynonymSummary } from "../../../ir/types/support/tables.ts";
import { binding, type TypeReader } from "../terms/read.ts";
import { arrows, constant, type Rigid, rigid, scheme, type Term } from "../terms/term.ts";
import { TypeWriter } from "../terms/write.ts";

/** `forall universals. required => forall existentials. (equalities, provided) => fields -> result` */
export interface Shape {
  readonly name: string;
  readonly form: "constructor" | "bidirectional" | "unidirectional";
  readonly universals: readonly Rigid[];
  /** A constructor's is its datatype context, for which no dictionaries are passed. */
  readonly required: readonly Term[];
  readonly existentials: readonly Rigid[];
  readonly equalities: readonly (readonly [Term, Term])[];
  readonly provided: readonly Term[];
  readonly fields: readonly Term[];
  readonly labels: readonly { readonly label?: string; readonly selector?: string }[];
  readonly result: Term;
}

export function constructorShape(reader: TypeReader, declared: Constructor): Shape {
  const universals = declared.universals.map((name) => rigid(name));
  const existentials = declared.existentials.map(({ name }) => rigid(name));
  const inScope = binding([...existentials, ...universals]);
  return {
    name: declared.name,
    form: "constructor",
    universals,
    required: reader.readAll(declared.datatypeContext, inScope),
    existentials,
    equalities: declared.equalities.map(({ variable, type }) => [
      reader.read({ tag: "TypeVar", name: variable }, inScope),
      reader.read(type, inScope),
    ]),
    provided: reader.readAll(declared.context, inScope),
    fields: declared.fields.map(({ type }) => reader.read(type, inScope)),
    labels: declared.fields,
    result: constant(declared.typeName, ...universals),
  };
}

export function synonymShape(reader: TypeReader, { name, fields, signature, bidirectional }: SynonymSummary): Shape {
  const universals = signature.universals.map((each) => rigid(each));
  const existentials = signature.existentials.map((each) => rigid(each));
  const inScope = binding([...existentials, ...universals]);
  return {
    name,
    form: bidirectional ? "bidirectional" : "unidirectional",
    universals,
    required: reader.readAll(signature.required, inScope),
    existentials,
    equalities: [],
    provided: reader.readAll(signature.provided, inScope),
    fields: reader.readAll(signature.fields, inScope),
    labels: fields,
    result: reader.read(signature.result, inScope),
  };
}

export function writeSynonymType(shape: Shape): Out<"SynonymType"> {
  const writer = new TypeWriter();
  return {
    tag: "SynonymType",
    universals: shape.universals.map((variable) => writer.nameOf(variable)),
    required: shape.required.map((term) => writer.write(term)),
    existentials: shape.existentials.map((variable) => writer.nameOf(variable)),
    provided: shape.provided.map((term) => writer.write(term)),
    fields: shape.fields.map((term) => writer.write(term)),
    result: writer.write(shape.result),
  };
}

export function builderType({ universals, existentials, required, provided, fields, result }: Shape): Term {
  return scheme([...universals, ...existentials], [...required, ...provided], arrows(fields, result));
}

export function positionOf(shape: Shape, label: string): number {
  return shape.labels.findIndex((each) => each.label === label);
}
