/** The code that takes one value across the border. Each step names its result and goes on with `rest`. */

import { built, evaluated, opened } from "../../../ir/constructors/support/build.ts";
import type { NoImports } from "../../../ir/foreign/no-imports.ts";
import type { Node } from "../../../ir/kit/node.ts";
import type { Fresh } from "../../../ir/shared/core/build.ts";
import { variable } from "../../../ir/shared/core/build.ts";
import { unboxedTupleName } from "../../../ir/shared/names.ts";
import type { Crossing } from "./signatures.ts";

/** The same in every language that has Foreign. */
export type Expr = Node<NoImports, "Expr">;
export type { Fresh };

type Rest<T> = (result: T) => Expr;

type Kind = Extract<Crossing, { tag: "Plain" }>["kind"];

/** The primitives that convert each way. Without an outward one, JavaScript takes the value as it is. */
const PRIMITIVES: Readonly<Record<Kind, { readonly outward?: string; readonly inward: string }>> = {
  double: { inward: "fromForeignDouble" },
  float: { inward: "fromForeignFloat" },
  "code-point": { inward: "fromForeignCharacter" },
  pointer: { inward: "fromForeignPointer" },
  integer: { outward: "toForeignInteger", inward: "fromForeignInteger" },
  character: { outward: "toForeignCharacter", inward: "fromForeignCharacter" },
  bool: { outward: "toForeignBool", inward: "fromForeignBool" },
  string: { outward: "packString", inward: "fromForeignString" },
  unit: { outward: "toForeignUnit", inward: "fromForeignUnit" },
};

export function primitive(name: string, args: readonly Expr[], effect = false): Expr {
  return { tag: "Prim", name, args, effect };
}

export function intLiteral(value: number): Expr {
  return { tag: "Lit", kind: "int", value: String(value) };
}

export function evaluating(expr: Expr, fresh: Fresh, rest: Rest<Expr>): Expr {
  const name = fresh("value");
  return evaluated(name, expr, rest(variable(name)));
}

/** Runs an effect, and takes its result out of the `(# #)`. */
export function performing(effect: Expr, fresh: Fresh, rest: Rest<Expr>): Expr {
  const result = fresh("result");
  return opened(fresh("done"), effect, { name: unboxedTupleName(1), fields: [result] }, rest(variable(result)));
}

export function yielding(result: Expr): Expr {
  return built(unboxedTupleName(1), [result]);
}

/** Evaluates a Haskell value, unboxes it and converts it. */
export function outward(crossing: Crossing, expr: Expr, fresh: Fresh, rest: Rest<Expr>): Expr {
  const converter = crossing.tag === "Plain" ? PRIMITIVES[crossing.kind].outward : undefined;
  const convert = (value: Expr): Expr =>
    converter ? evaluating(primitive(converter, [value]), fresh, rest) : rest(value);
  if (crossing.box === undefined) return evaluating(expr, fresh, convert);
  const content = fresh("unboxed");
  return opened(fresh("box"), expr, { name: crossing.box, fields: [content] }, convert(variable(content)));
}

/** Normalises a foreign value, which might be anything, and boxes it. */
export function inward(crossing: Crossing, foreign: Expr, fresh: Fresh, rest: Rest<Expr>): Expr {
  const converted =
    crossing.tag === "Plain"
      ? primitive(PRIMITIVES[crossing.kind].inward, [foreign])
      : primitive(crossing.signed ? "fromForeignInt" : "fromForeignWord", [intLiteral(crossing.bits), foreign]);
  return evaluating(converted, fresh, (value) =>
    rest(crossing.box === undefined ? value : built(crossing.box, [value])),
  );
}

/** Takes each argument across in turn, from left to right. */
export function across(
  direction: typeof inward,
  crossings: readonly Crossing[],
  names: readonly string[],
  fresh: Fresh,
  rest: Rest<readonly Expr[]>,
): Expr {
  const from = (done: readonly Expr[]): Expr => {
    const [crossing, name] = [crossings[done.length], names[done.length]];
    if (!crossing || name === undefined) return rest(done);
    return direction(crossing, variable(name), fresh, (value) => from([...done, value]));
  };
  return from([]);
}
