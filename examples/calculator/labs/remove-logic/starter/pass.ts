import { definePass } from "lamina-nanopass";
import { NoLogic, Surface } from "#compiler";

export default definePass({
  name: "remove-logic",
  from: Surface,
  to: NoLogic,
  summary: "Turns `and` and `not` into `if`.",
  cases: {
    And: ({ left: _left, right: _right }) => {
      throw new Error("TODO: turn `and` into `if`");
    },
    Not: ({ operand: _operand }) => {
      throw new Error("TODO: turn `not` into `if`");
    },
  },
});
