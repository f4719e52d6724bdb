import { defineTopDownPass } from "lamina-nanopass";
import { AvailableRegisters, Coloured, Graphed } from "#compiler";

export default defineTopDownPass({
  name: "colour-graph",
  from: Graphed,
  to: Coloured,
  summary: "Gives each variable a register that none of its neighbours has, or else a slot of the frame.",
  environment: (context) => context.use(AvailableRegisters),
  cases: {
    Function: (_fn, _registers) => {
      throw new Error("TODO: return { ...fn, homes }");
    },
  },
});
