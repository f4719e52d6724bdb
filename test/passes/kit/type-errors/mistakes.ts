// Each line that ends in a label has a mistake, and type-errors.test.ts reads what TypeScript says about it.
import { definePass, definePipeline, defineTopDownPass, type Node, removed, stage } from "lamina-nanopass";
import { Nameless, NoLogic, Surface } from "../../../../examples/calculator/languages.ts";
import { foldConstants } from "../../../../examples/calculator/passes/fold-constants.ts";
import { generateCode } from "../../../../examples/calculator/passes/generate-code.ts";
import { parse } from "../../../../examples/calculator/passes/parse.ts";
import { removeLogic } from "../../../../examples/calculator/passes/remove-logic.ts";
import { Monadic, Statements, Tree, Value } from "./back-end.ts";

const heading = { name: "mine", summary: "" };
const same = { ...heading, from: Surface, to: Surface };
const monadic = { ...heading, from: Monadic, to: Monadic };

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

definePass({ ...same, cases: { Not: ({ operand }) => ({ tag: "If", test: operand, yes: operand }) } }); // missing field
definePass({ ...same, cases: { Not: ({ operand }) => ({ tag: "Not", opernad: operand }) } }); // misspelt field
definePass({ ...same, cases: { Not: () => ({ tag: "Not", operand: 0 }) } }); // bare value
definePass({ ...same, cases: { Not: (node) => node.opernad } }); // unknown field
definePass({ ...same, cases: { Not: ({ operand }) => ({ tag: "Number", value: operand.value }) } }); // not narrowed
definePass({ ...same, cases: { Not: () => {} } }); // no return
definePass({ ...same, cases: { Not: ({ operand }) => [operand, operand] } }); // list
definePass({ ...same, cases: { Nto: () => ({ tag: "Number", value: 0 }) } }); // misspelt case
definePass({ ...monadic, cases: { Let: ({ value }) => ({ tag: "Less", left: value, right: value }) } }); // wrong sort
definePass({ ...same, sorts: { Expr: "Exp" }, cases: {} }); // unknown sort

defineTopDownPass({
  ...heading,
  from: NoLogic,
  to: Nameless,
  environment: () => 0,
  cases: {
    Variable: (_, index) => ({ tag: "Slot", index }),
    Let: ({ value, body }, depth, walk) => ({ tag: "Bind", value, body: walk(body, depth + 1) }), // not walked
  },
});

definePass({
  name: "mine", // unrelated
  from: Tree,
  to: Value,
  summary: "",
  cases: {},
});

definePass({ ...heading, from: Monadic, to: Statements, cases: { Let: ({ body }) => body } }); // no finish

export const built: Node<Monadic, "Expr"> = { tag: "Less", left: { tag: "Num", value: 1 } }; // annotated
export const earlier = (node: Node<Surface, "Expr">): Node<NoLogic, "Expr"> => node; // other language
export const smaller = Surface.extend("Smaller", { Expr: { Not: removed } }, { entry: "Top" }); // unknown entry

definePipeline([parse, removeLogic, generateCode]); // gap

const five = [foldConstants, foldConstants, foldConstants, foldConstants, foldConstants] as const;
const forty = [...five, ...five, ...five, ...five, ...five, ...five, ...five, ...five] as const;
const many = stage("many", [...forty, ...forty, ...forty, ...forty, ...forty]);

definePipeline([...many, generateCode]);
definePipeline([...many, parse]); // distant
definePipeline([parse]).run({ tag: "Number", value: 1 }); // input
