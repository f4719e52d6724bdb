/** Most overloading is at types that the compiler knows, so most dictionaries need never be opened at run time. */
import { Core } from "../../ir/optimise/core.ts";
import { call } from "../../ir/optimise/support/syntax.ts";
import { definePass } from "../kit/pass.ts";
import { definitionsOf } from "../shared/definitions.ts";
import { select } from "./support/dictionaries.ts";

export const selectMethods = definePass({
  name: "select-methods",
  from: Core,
  to: Core,
  optional: true,
  summary: "A method of a known instance is that instance's own function.",
  rule: "(==) ($fEqList d) xs ys  ⇒  $cEqList.== d xs ys",
  cases: {
    App: (node, context) => {
      const flat = node.fn.tag === "App" ? call(node.fn, node.args) : node;
      return select(flat, definitionsOf(context)) ?? flat;
    },
  },
});
