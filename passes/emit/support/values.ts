/** The JavaScript for constants, constructors, thunks and closures. lib/runtime/kit/ describes the same shapes. */
import type { Bounced } from "../../../ir/emit/bounced.ts";
import * as js from "../../../ir/emit/javascript/syntax.ts";
import type { Node } from "../../../ir/kit/node.ts";
import type { Literal } from "../../../ir/optimise/support/syntax.ts";
import type { Declarations } from "../../shared/declarations.ts";

type Expr = Node<Bounced, "Expr">;
type HeapObject = Node<Bounced, "Object">;

/** Thunks and closures have this many fields. With more to hold, the last is an object of the rest. */
const SLOTS = 3;

export function literal({ kind, value }: Literal): js.Expr {
  if (kind === "string") return js.callRuntime("unpackString", [{ tag: "String", value }]);
  if (kind === "double" || kind === "float")
    return { tag: "Number", value: Object.is(Number(value), -0) ? "-0" : String(Number(value)) };
  return { tag: "Number", value: `${BigInt(value)}${Number.isSafeInteger(Number(value)) ? "" : "n"}` };
}

/** Where the code of a thunk or closure finds captured variable `i` of `count`. */
export function slot(object: js.Expr, i: number, count: number): js.Expr {
  return count > SLOTS && i >= SLOTS - 1 ? js.field(js.field(object, SLOTS - 1), i - SLOTS + 1) : js.field(object, i);
}

export function emptySlots(object: js.Expr, count: number): js.Statement[] {
  return Array.from({ length: Math.min(count, SLOTS) }, (_, i) => js.store(object, i, js.NULL));
}

export class Values {
  readonly #declarations: Declarations;
  readonly #variable: (name: string) => js.Expr;

  constructor(declarations: Declarations, variable: (name: string) => js.Expr) {
    this.#declarations = declarations;
    this.#variable = variable;
  }

  /** An atom, a string or a constructor application. */
  of(expr: Expr): js.Expr {
    if (expr.tag === "Var") return this.#variable(expr.name);
    if (expr.tag === "Lit") return literal(expr);
    if (expr.tag !== "Build") throw new Error(`${expr.tag} stands where an atom belongs`);
    const { index } = this.#declarations.constructorNamed(expr.name);
    return expr.args.length === 0
      ? js.number(index)
      : { tag: "Object", index, fields: expr.args.map((arg) => this.of(arg)) };
  }

  /**
   * An object, and the stores that finish it once all that `isPending` has been allocated. Captured variables are
   * always stored afterwards: as arguments of `new`, copies of them would linger in the frame.
   */
  allocate(object: HeapObject, isPending: (name: string) => boolean): { value: js.Expr; fill: js.Statement[] } {
    const self = js.named(object.name);
    if (object.tag === "Value") {
      const value = this.of(object.value);
      if (value.tag !== "Object") return { value, fill: [] };
      const isLate = (field: js.Expr): boolean =>
        (field.tag === "Local" || field.tag === "Global") && isPending(field.name);
      const fill = value.fields.flatMap((field, i) => (isLate(field) ? [js.store(self, i, field)] : []));
      return { value: { ...value, fields: value.fields.map((field) => (isLate(field) ? js.NULL : field)) }, fill };
    }
    const code = js.named(object.code);
    const captured = object.captured.map(this.#variable);
    const slots: js.Expr[] =
      captured.length > SLOTS
        ? [...captured.slice(0, SLOTS - 1), { tag: "Object", fields: captured.slice(SLOTS - 1) }]
        : captured;
    return {
      value:
        object.arity === 0
          ? { tag: "New", kind: "Thunk", args: [code] }
          : { tag: "New", kind: "Closure", args: [js.number(object.arity), code] },
      fill: slots.map((value, i) => js.store(self, i, value)),
    };
  }
}
