/** A constructor as the source has it: a function that evaluates its strict fields, whichever way they are stored. */
import { force, type Lazy } from "../../../lib/runtime/kit/heap.ts";
import { Prim } from "../../shared/known-names.ts";
import { slotsOf } from "../../shared/representation.ts";
import type { World } from "../../shared/semantics/scope.ts";
import { functionOf } from "../../shared/semantics/values.ts";
import { isStrictField } from "../../shared/type-tables.ts";

export function constructorFunction(name: string, world: World): Lazy {
  const { context, fields } = world.constructors.shapeOf(name).declared;
  return functionOf(context.length + fields.length, (args) => construct(name, args, world));
}

export function construct(name: string, args: readonly Lazy[], { constructors }: World): Lazy {
  const { declared, form } = constructors.shapeOf(name);
  if (form === "newtype") return args[0];
  const stored = slotsOf(constructors.declarations, declared).flatMap(({ words, product }, i) => {
    if (product !== undefined) return constructors.open(product, force(args[i])) ?? [];
    const field = declared.fields[i - declared.context.length];
    const isStrict = words[0] !== "lazy" || (field && !field.chosen && isStrictField(declared, field));
    return [isStrict ? force(args[i]) : args[i]];
  });
  return constructors.build(name, stored);
}

/** The dictionaries and then the fields, or nothing if the value has another constructor. A newtype forces nothing. */
export function deconstruct(name: string, value: Lazy, { constructors }: World): readonly Lazy[] | undefined {
  const { declared, form } = constructors.shapeOf(name);
  if (form === "newtype") return [value];
  const stored = constructors.open(name, force(value))?.slice();
  return (
    stored &&
    slotsOf(constructors.declarations, declared).map(({ words, product }) =>
      product === undefined ? stored.shift() : constructors.build(product, stored.splice(0, words.length)),
    )
  );
}

export function isTrue(value: Lazy, world: World): boolean {
  world.work.effort++;
  return deconstruct(Prim.True, value, world) !== undefined;
}
