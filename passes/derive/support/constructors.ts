/** Taking constructors apart and putting them together, in derived code. */
import type { Requested } from "../../../ir/derive/requested.ts";
import type { Node } from "../../../ir/kit/node.ts";
import { apply, binder, call, con, conPattern, variable } from "../../../ir/parse/support/build.ts";
import { Prim } from "../../../ir/shared/known-names.ts";
import type { Constructor, Type } from "../../../ir/shared/type-syntax.ts";
import type { Context } from "../../kit/context.ts";

type Expr = Node<Requested, "Expr">;

const BOXES: ReadonlyMap<string, { readonly name: string; readonly suffix: string }> = new Map([
  [Prim.UnboxedInt, { name: Prim.IntBox, suffix: "#" }],
  [Prim.UnboxedWord, { name: Prim.WordBox, suffix: "##" }],
  [Prim.UnboxedChar, { name: Prim.CharBox, suffix: "#" }],
  [Prim.UnboxedDouble, { name: Prim.DoubleBox, suffix: "##" }],
  [Prim.UnboxedFloat, { name: Prim.FloatBox, suffix: "#" }],
]);

/** An unlifted type has no instances, so a field of one is compared and shown in its box. */
export function boxOf(type: Type): { readonly name: string; readonly suffix: string } | undefined {
  return type.tag === "TypeCon" ? BOXES.get(type.name) : undefined;
}

export function isEnumeration(constructors: readonly Constructor[]): boolean {
  return constructors.length > 0 && constructors.every(({ fields }) => fields.length === 0);
}

export function construct(name: string, args: readonly Expr[]): Expr {
  return args.length === 0 ? con(name) : { ...apply(con(name)), args };
}

export function tagOf(name: string): Expr {
  return call(Prim.tagOf, variable(name));
}

/** A pattern that gives each field a new name, and those fields as values that can have instances. */
export function unpack(
  { name, fields }: Constructor,
  hint: string,
  context: Context,
): { pattern: Node<Requested, "Pattern">; values: Expr[] } {
  const named = fields.map(({ type }) => ({ local: context.fresh(hint), box: boxOf(type) }));
  return {
    pattern: conPattern(
      name,
      named.map(({ local }) => binder(local)),
    ),
    values: named.map(({ local, box }) => (box ? apply(con(box.name), variable(local)) : variable(local))),
  };
}
