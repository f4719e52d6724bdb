/** The type of each name. Locals are unique, so one map holds them all; imported names are read on first use. */
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { ARROW, HOLE } from "../../../ir/shared/names.ts";
import type { Constructor } from "../../../ir/shared/type-syntax.ts";
import { selectorType } from "../../../ir/types/support/selector-type.ts";
import type { In } from "../../../ir/types/support/syntax.ts";
import { selectorsOf, selectorTable, synonymTypeTable, valueTable } from "../../../ir/types/support/tables.ts";
import type { Context } from "../../kit/context.ts";
import { type Declarations, declarationsOf } from "../../shared/declarations.ts";
import { Imports } from "../../shared/services.ts";
import { classesOf } from "../solver/classes.ts";
import type { Origin, Proof } from "../solver/problems.ts";
import type { TypeReader } from "../terms/read.ts";
import { arrows, operands, rigid, scheme, spine, type Term } from "../terms/term.ts";
import { variablesOf } from "../terms/walk.ts";
import { builderType, constructorShape, type Shape, synonymShape } from "./shapes.ts";

/** A use of a binding within its own group, whose context is not known yet. */
export interface RecursiveUse {
  readonly origin: Origin;
  readonly proofs: Proof[];
}

export interface Value {
  readonly type: Term;
  /** How many constraints at the end of its context are a datatype context: checked, but never passed. */
  readonly unstored?: number;
  /** When it was bound, if it depends on a function's argument. See MonoLocalBinds in unsigned-bindings.ts. */
  readonly openSince?: number | undefined;
  readonly recursiveUses?: RecursiveUse[];
}

const anything = rigid("a");

/** The type of a binding that had an error: it fits every use, and so causes no more. */
export const ANY_TYPE = scheme([anything], [], anything);

export class Environment {
  readonly #imports: Interfaces;
  readonly #declarations: Declarations;
  readonly #reader: TypeReader;
  readonly #values = new Map<string, Value>([[HOLE, { type: ANY_TYPE }]]);
  readonly #shapes = new Map<string, Shape>();
  readonly #selectors: Map<string, string>;
  /** Counts bindings, to tell older from newer. */
  clock = 0;
  /** The least `openSince` among the values looked up. */
  oldestOpenUse = Number.POSITIVE_INFINITY;

  constructor(context: Context<In<"Module">>) {
    this.#imports = context.use(Imports);
    this.#declarations = declarationsOf(context);
    this.#reader = classesOf(context).reader;
    const dataTypes = context.program.decls.filter((decl) => decl.tag === "DataType");
    this.#selectors = new Map(dataTypes.flatMap(selectorsOf));
  }

  define(name: string, value: Value): void {
    this.#values.set(name, value);
  }

  defineOpen(name: string, value: Value): void {
    this.define(name, { ...value, openSince: this.clock++ });
  }

  defineSynonym(shape: Shape): void {
    this.#shapes.set(shape.name, shape);
    for (const { selector } of shape.labels) if (selector !== undefined) this.#selectors.set(selector, shape.name);
  }

  /** Undefined for the selector of a field whose type is hidden. */
  variable(name: string): Value | undefined {
    const value = this.#values.get(name) ?? this.#load(name);
    this.oldestOpenUse = Math.min(this.oldestOpenUse, value?.openSince ?? Number.POSITIVE_INFINITY);
    return value;
  }

  /** A data constructor or pattern synonym, as a function. */
  builder(name: string): Value {
    const declared =
      this.#shapes.get(name)?.form === "bidirectional" ? undefined : this.#declarations.findConstructor(name);
    if (!declared) return { type: builderType(this.shape(name)) };
    const value =
      this.#values.get(name) ??
      this.#underDatatypeContext(declared, this.#reader.read(declared.signature), finalResult);
    this.define(name, value);
    return value;
  }

  shape(name: string): Shape {
    const cached = this.#shapes.get(name);
    if (cached) return cached;
    const declared = this.#declarations.findConstructor(name);
    const synonym = declared ? undefined : this.#imports.find(synonymTypeTable, name);
    const shape = declared ? constructorShape(this.#reader, declared) : synonym && synonymShape(this.#reader, synonym);
    if (!shape) throw new Error(`the constructor ${name} has no type yet`);
    this.#shapes.set(name, shape);
    return shape;
  }

  #load(name: string): Value | undefined {
    const summary = this.#selectors.has(name) ? undefined : this.#imports.find(valueTable, name);
    const type = summary && this.#reader.read(summary.type);
    const value = type
      ? { type: type.kind === "scheme" ? { ...type, inferred: summary.inferred } : type }
      : this.#selector(name);
    if (value) this.define(name, value);
    return value;
  }

  #selector(name: string): Value | undefined {
    const owner = this.#selectors.get(name) ?? this.#imports.find(selectorTable, name);
    if (owner === undefined) throw new Error(`the variable ${name} has no type yet`);
    const declared = this.#declarations.findConstructor(owner);
    const field = declared?.fields.find(({ selector }) => selector === name);
    if (declared && field) {
      const type = selectorType(declared, field);
      return (
        type && this.#underDatatypeContext(declared, this.#reader.read(type), (body) => operands(ARROW, body)?.[0])
      );
    }
    const { universals, required, existentials, fields, labels, result } = this.shape(owner);
    const type = fields[labels.findIndex(({ selector }) => selector === name)];
    if (!type || existentials.some((variable) => variablesOf([type]).has(variable))) return undefined;
    return { type: scheme(universals, required, arrows([result], type)) };
  }

  #underDatatypeContext(declared: Constructor, type: Term, recordIn: (body: Term) => Term | undefined): Value {
    if (declared.datatypeContext.length === 0 || type.kind !== "scheme") return { type };
    const { args } = spine(recordIn(type.body) ?? type.body);
    const demanded = this.#reader.readAll(declared.datatypeContext, (name) => args[declared.universals.indexOf(name)]);
    return { type: { ...type, context: [...type.context, ...demanded] }, unstored: demanded.length };
  }
}

function finalResult(type: Term): Term {
  const sides = operands(ARROW, type);
  return sides ? finalResult(sides[1]) : type;
}
