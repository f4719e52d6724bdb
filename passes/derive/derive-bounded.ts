/** The type is an enumeration or has one constructor, and one rule covers both. */
import { Requested } from "../../ir/derive/requested.ts";
import { num } from "../../ir/derive/support/names.ts";
import { variable } from "../../ir/parse/support/build.ts";
import { Numbers } from "../../ir/shared/known-names.ts";
import type { Constructor } from "../../ir/shared/type-syntax.ts";
import { definePass } from "../kit/pass.ts";
import { construct } from "./support/constructors.ts";
import { deriving, type Method } from "./support/derivation.ts";

export const deriveBounded = definePass({
  name: "derive-bounded",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Bounded that were asked for.",
  rule: "data T = A | B   ⇒   minBound = A; maxBound = B        data P = P x y   ⇒   minBound = P minBound minBound; …",
  cases: {
    Derive: deriving(Numbers.Bounded, ({ constructors }) => [
      ...constructors.slice(0, 1).map((first) => bound(num("minBound"), first)),
      ...constructors.slice(-1).map((last) => bound(num("maxBound"), last)),
    ]),
  },
});

function bound(name: string, extreme: Constructor): Method {
  return {
    tag: "Bind",
    name,
    rhs: construct(
      extreme.name,
      extreme.fields.map(() => variable(name)),
    ),
  };
}
