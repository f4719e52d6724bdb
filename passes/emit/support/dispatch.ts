/** How a case finds its alternative. A constructor without fields is a number, and any other has its tag in `t`. */
import type { Bounced } from "../../../ir/emit/bounced.ts";
import { asTest } from "../../../ir/emit/javascript/operators.ts";
import * as js from "../../../ir/emit/javascript/syntax.ts";
import type { Node } from "../../../ir/kit/node.ts";
import type { Declarations } from "../../shared/declarations.ts";
import { literal } from "./values.ts";

type Alt = Node<Bounced, "Alt">;

/** How many of a type's constructors have no fields, and how many have some. */
function census(alt: Alt, declarations: Declarations): { bare: number; withFields: number } {
  if (alt.tag === "LitAlt") return { bare: Number.POSITIVE_INFINITY, withFields: 0 };
  const { constructors } = declarations.typeOf(alt.name);
  const bare = constructors.filter((each) => each.layout?.length === 0).length;
  return { bare, withFields: constructors.length - bare };
}

export function constantOf(alt: Alt, declarations: Declarations): js.Expr {
  return alt.tag === "LitAlt" ? literal(alt) : js.number(declarations.constructorNamed(alt.name).index);
}

/** The number to compare with the constants of `alt` and its siblings. */
export function discriminant(value: js.Expr, alt: Alt, declarations: Declarations): js.Expr {
  const { bare, withFields } = census(alt, declarations);
  return withFields === 0 ? value : js.operation(bare === 0 ? "tagField" : "anyTag", value);
}

/** `typeof` is quicker than comparing a number with what may be an object. */
export function testFor(value: js.Expr, alt: Alt, declarations: Declarations): js.Expr {
  const { bare, withFields } = census(alt, declarations);
  const hasFields = alt.tag === "ConAlt" && alt.fields.length > 0;
  if (withFields > 0 && (hasFields ? withFields : bare) === 1)
    return js.operation(hasFields ? "hasFields" : "isBare", value);
  return js.operation(asTest("eq"), discriminant(value, alt, declarations), constantOf(alt, declarations));
}
