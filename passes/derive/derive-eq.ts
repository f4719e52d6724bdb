/** Fields are compared from left to right, and only until two differ. */
import { Requested } from "../../ir/derive/requested.ts";
import { call, con } from "../../ir/parse/support/build.ts";
import { Base, Prim } from "../../ir/shared/known-names.ts";
import { definePass } from "../kit/pass.ts";
import { type Comparison, comparingClauses } from "./support/comparisons.ts";
import { deriving, method } from "./support/derivation.ts";

const equality: Comparison = {
  same: con(Prim.True),
  last: (left, right) => call(Base.equals, left, right),
  first: (left, right, rest) => call(Base.and, call(Base.equals, left, right), rest),
};

export const deriveEq = definePass({
  name: "derive-eq",
  from: Requested,
  to: Requested,
  summary: "Writes the instances of Eq that were asked for.",
  rule: "data T = A | B x y   ⇒   B a b == B c d = a == c && b == d; x == y = tagOf x == tagOf y",
  cases: { Derive: deriving(Base.Eq, (derivation) => [method(Base.equals, comparingClauses(derivation, equality))]) },
});
