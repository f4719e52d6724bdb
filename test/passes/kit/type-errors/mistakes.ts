// Each line that ends in a label has a mistake, and type-errors.test.ts reads what TypeScript says about it.
import { definePass, definePipeline, stage } from "lamina-nanopass";
import { NoLogic, Surface } from "../../../../examples/calculator/languages.ts";
import { foldConstants } from "../../../../examples/calculator/passes/fold-constants.ts";
import { generateCode } from "../../../../examples/calculator/passes/generate-code.ts";
import { parse } from "../../../../examples/calculator/passes/parse.ts";
import { removeLogic } from "../../../../examples/calculator/passes/remove-logic.ts";

definePass({
  name: "mine", // forgotten
  from: Surface,
  to: NoLogic,
  summary: "",
  cases: { And: ({ left }) => left },
});

definePass({
  name: "mine",
  from: Surface,
  to: NoLogic,
  summary: "",
  cases: {
    And: ({ left }) => left,
    Not: ({ operand }) => ({ tag: "And", left: operand, right: operand }), // rebuilt
  },
});

definePipeline([parse, removeLogic, generateCode]); // gap

const five = [foldConstants, foldConstants, foldConstants, foldConstants, foldConstants] as const;
const forty = [...five, ...five, ...five, ...five, ...five, ...five, ...five, ...five] as const;
const many = stage("many", [...forty, ...forty, ...forty, ...forty, ...forty]);

definePipeline([...many, generateCode]);
definePipeline([...many, parse]); // distant
definePipeline([parse]).run({ tag: "Number", value: 1 }); // input
