/** Building data and taking it apart, as the runtime lays it out, since the library and the primitives see it too. */
import { type Lazy, Thunk } from "../../../lib/runtime/kit/heap.ts";
import { unpackString } from "../../../lib/runtime/text.ts";
import type { Machine } from "../../kit/interpreter.ts";
import type { Declarations } from "../declarations.ts";
import { displayName, LIST, tupleShape } from "../names.ts";
import { isBox, wordsOf } from "../representation.ts";
import type { Constructor } from "../type-syntax.ts";
import { constructorOf, describe } from "./values.ts";

export interface Shape {
  readonly declared: Constructor;
  /** A newtype or a box is its content, and a constructor without fields is its tag. */
  readonly form: "newtype" | "box" | "tag" | "record";
  readonly fields: readonly { readonly key: string; readonly isEvaluated: boolean }[];
  readonly siblings: readonly Constructor[];
}

type Stops = Pick<Machine, "stuck" | "giveUp">;

export class Constructors {
  readonly declarations: Declarations;
  readonly #stops: Stops;
  readonly #shapes = new Map<string, Shape>();

  constructor(declarations: Declarations, stops: Stops) {
    this.declarations = declarations;
    this.#stops = stops;
  }

  /** `fields` are those that exist at run time. */
  build(name: string, fields: readonly Lazy[]): Lazy {
    const shape = this.shapeOf(name);
    if (fields.length !== shape.fields.length) this.#stops.stuck(`${displayName(name)} met ${fields.length} fields`);
    const record: Record<string, Lazy> = { builtBy: name, t: shape.declared.index };
    for (const [i, { key, isEvaluated }] of shape.fields.entries()) {
      if (isEvaluated && fields[i] instanceof Thunk && shape.form !== "newtype")
        this.#stops.stuck(`a strict field of ${displayName(name)} met a thunk`);
      record[key] = fields[i];
    }
    return shape.form === "record" ? record : shape.form === "tag" ? shape.declared.index : fields[0];
  }

  /** The fields of an evaluated value, or nothing if it has another of the type's constructors. */
  open(name: string, value: unknown): readonly Lazy[] | undefined {
    const { form, declared, fields, siblings } = this.shapeOf(name);
    if (form === "newtype" || form === "box") return [value];
    const isRecord = typeof value === "object" && value !== null;
    const actual = siblings[Number(isRecord ? Reflect.get(value, "t") : value)];
    const fits =
      actual &&
      this.shapeOf(actual.name).form === (isRecord ? "record" : "tag") &&
      (constructorOf(value) ?? actual.name) === actual.name;
    if (!fits) this.#stops.stuck(`a case on ${describeType(declared.typeName)} met ${describe(value)}`);
    if (actual?.name !== name) return undefined;
    return isRecord ? fields.map(({ key }) => Reflect.get(value, key)) : [];
  }

  text(text: string): Lazy {
    return unpackString(text);
  }

  shapeOf(name: string): Shape {
    const shape = this.#shapes.get(name) ?? this.#workOut(name);
    this.#shapes.set(name, shape);
    return shape;
  }

  #workOut(name: string): Shape {
    const { declarations } = this;
    const declared = declarations.findConstructor(name) ?? this.#stops.giveUp(`${name} is not declared in sight`);
    const words = declared.layout ?? wordsOf(declarations, declared);
    const fields = words.map((word, i) => ({ key: "abcd"[i] ?? `field${i}`, isEvaluated: word !== "lazy" }));
    const type = declarations.typeOf(name);
    const erased = type.form === "newtype" ? "newtype" : isBox(declarations, name) ? "box" : undefined;
    return { declared, form: erased ?? (fields.length === 0 ? "tag" : "record"), fields, siblings: type.constructors };
  }
}

function describeType(name: string): string {
  return name === LIST ? "a list" : tupleShape(name) ? `a tuple ${name}` : `the type ${displayName(name)}`;
}
