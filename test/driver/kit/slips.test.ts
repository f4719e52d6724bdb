/** What a user gets for each slip in JavaScript, or under tsx, where no types are checked. */
import * as k from "lamina-nanopass";
import { expect, test } from "vitest";
import * as z from "zod";
import { Signed as A, Unsigned as B, expr, num, span } from "../../support/tiny.ts";

const neg = { tag: "Neg", operand: num(1) };
const Neg = ({ operand }) => ({ tag: "Sub", left: num(0), right: operand });
const head = { name: "p", from: A, to: B, summary: "" };
const good = k.definePass({ ...head, cases: { Neg } });
const run = (pass, program = neg, options = { verify: true }) => k.definePipeline([pass]).run(program, options);
const up = (Neg, program) => run(k.definePass({ ...head, cases: { Neg } }), program);
const down = (Neg, program) => run(k.defineTopDownPass({ ...head, environment: () => 0, cases: { Neg } }), program);
const misspelt = ({ operand }) => ({ tag: "Sub", left: num(0), rigth: operand });
const field = (f) => A.extend("M", { Expr: { K: { f } } });

test.each([
  [
    () => k.definePass({ ...head, from: undefined, cases: {} }),
    "The pass p needs `from` to be a language, but it is undefined.",
  ],
  [() => k.definePass({ ...head, to: undefined, cases: {} }), "needs `to` to be a language"],
  [() => k.defineWholePass({ ...head, to: undefined, run: (p) => p }), "needs `to` to be a language"],
  [() => k.defineWholePass(head), "needs `run` to be a function"],
  [() => k.definePass({ ...head, from: "A", cases: {} }), 'to be a language, but it is "A".'],
  [() => k.definePass("p", {}), "A pass is defined by one object"],
  [() => k.definePass(head), "The pass p needs `cases`"],
  [() => up(num(0)), "needs its case for Neg to be a function, but it is Num."],
  [() => up(() => 5), "the case for Neg returned 5, which is not a form of Unsigned"],
  [() => up(() => {}), "the case for Neg returned undefined"],
  [() => up(async (node) => Neg(node)), "the case for Neg returned a Promise"],
  [
    () => k.definePass({ ...head, cases: { Neg, Lett: Neg } }),
    "Lett, which is not a form of Signed. Did you mean Let?",
  ],
  [() => k.definePass({ ...head, cases: { Neg, Expr: Neg } }), "It is a sort: give a case for each of its forms."],
  [() => k.definePass({ ...head, cases: {} }), "needs a case for Neg"],
  [() => k.definePass({ ...head, generate: false, cases: { Neg } }), "generated cases are switched off"],
  [
    () => k.definePass({ ...head, sorts: { Expr: "Exp" }, cases: { Neg } }),
    "not a sort of Unsigned. Did you mean Expr?",
  ],
  [() => k.definePass({ ...head, sorts: { Expr: k.result }, cases: { Neg } }), "has a function in `sorts`"],
  [
    () => k.defineTopDownPass({ ...head, cases: { Neg } }),
    "needs `environment` to be a function, but it is undefined.",
  ],
  [() => k.defineTopDownPass({ ...head, environment: [], cases: { Neg } }), "to be a function, but it is a list."],
  [() => k.defineFoldPass({ ...head, cases: {}, finish: (x) => x }), "needs `combine` to be a function"],
  [() => down(Neg, { tag: "Neg", operand: neg }), "gave invalid Unsigned at program.right: expected an Expr"],
  [() => down((node, env, walk) => walk([node.operand], env)), "for a list, there is walk.all"],
  [() => down((node, env, walk) => walk.all(node.operand, env)), "walk.all takes a list, but was given Num"],
  [() => down((node, env, walk) => walk(node.opernad, env)), "found undefined, which is not a form of Signed"],
  [() => up(misspelt), "but found nothing (Sub has no field rigth)"],
  [() => up(misspelt, { ...neg, span: span(1) }), "found a Sub that has no right, only left, rigth (source line 1)"],
  [() => up((_, { fresh }) => fresh()), "A fresh name needs a string as its hint"],
  [() => up((_, { error }) => error("Bad.")), "reports errors with a node, a code and a message"],
  [() => up((_, { use }) => use(k.defineService("s"))), 'needs the service "s", which was not provided'],
  [() => up((_, { use }) => use("s")), "use takes a service from defineService"],
  [
    () => run(k.defineWholePass({ ...head, run: () => "text" }), neg, {}),
    "gave invalid Unsigned at program: expected an Expr",
  ],
  [() => k.definePipeline([good, undefined]), "The pipeline needs what follows p to be a pass, but it is undefined."],
  [() => k.definePipeline(k.stage("s", [undefined])), "needs its first item to be a pass"],
  [() => k.definePipeline(good), "A pipeline is a list of passes"],
  [() => k.definePipeline([good, good]), "The pass p takes Signed, but p gives Unsigned."],
  [() => k.definePipeline([good]).until(good), "A step is given by its name"],
  [() => k.definePipeline([good]).replace("p"), "replace needs its second argument to be a pass"],
  [() => k.definePipeline([good]).resuming(neg), "resuming takes a dump"],
  [() => run(good, "(Neg 1)"), 'The pipeline takes a program of Signed, not "(Neg 1)".'],
  [() => run(good, { tag: "Num", value: "1" }), "The input is not valid Signed at program.value: expected a number"],
  [() => k.runPass(good), "The pass p takes a program of Signed, not undefined."],
  [() => k.runPass(neg, good), "runPass needs its first argument to be a pass"],
  [() => k.defineLanguage("L", { Expr: { X: {} } }), "defineLanguage takes a name, then the entry sort"],
  [() => k.defineLanguage("L", {}, {}), "defineLanguage takes a name, then the entry sort"],
  [() => k.defineLanguage("L", { entry: "E" }, { E: { X: { f: expr } } }), "X.f refers to Expr, which is not a sort."],
  [() => k.defineLanguage("L", { entry: "E", definition: "Def" }, { E: { X: {} } }), "its definition sort, Def."],
  [() => A.extend("M", { Atom: { K: {} }, Expr: { Simple: k.ref("Atom") } }), 'write Atom: ref("Atom")'],
  [() => A.extend("M", { Atom: { Num: { value: z.number() } } }), 'Expr: { Num: removed, Atom: ref("Atom") }'],
  [() => A.extend("M", { Expr: { K: z.object({ f: expr }) } }), "K is a zod schema. Give its fields in a plain object"],
  [() => A.extend("M", { Expr: { K: undefined } }), "K must be an object of fields"],
  [() => A.extend("M", { Expr: undefined }), "the sort Expr must be an object of productions"],
  [() => A.extend("M", { Expr: { Let: { name: k.removed } } }), "write changed({ field: removed })"],
  [() => A.extend("M", { Expr: { Let: k.changed({ nmae: k.removed }) } }), "Did you mean name?"],
  [() => A.extend({ Expr: { Neg: k.removed } }), "Signed.extend takes a name, then a delta"],
  [() => A.extend("M", { entry: "Top" }, { Top: { Halt: {} } }), "Signed.extend takes a name, then a delta"],
  [() => field(z.string), "K.f is a function. Call it, as in z.string()."],
  [() => field("Expr"), 'K.f is "Expr", and not a zod schema or a ref.'],
  [() => field(z.set(expr)), "nodes as the keys of a map or the members of a set"],
  [() => field(z.tuple([expr], expr)), "a tuple of no fixed length"],
  [() => k.ref(A), "ref takes the name of a sort"],
  [() => k.readSexp(A, neg), "readSexp reads a string"],
  [() => k.readDump("(lamina-dump)", A), "readDump needs a list of languages"],
  [() => k.printDump(A, neg), "printDump takes { language, program }"],
  [() => k.rewrite(A, neg), "rewrite takes its cases last"],
  [() => k.interpret(A, neg), "Signed has no interpreter."],
  ...[
    k.printSexp,
    k.printPretty,
    k.printGrammar,
    k.readSexp,
    k.readJson,
    k.verify,
    k.schemaOf,
    k.jsonSchemaOf,
    k.forEachNode,
    k.forEachChild,
    k.rewrite,
    k.rewriteTopDown,
    k.spannedLike,
  ].map((call) => [() => call(neg), `${call.name} needs its first argument to be a language, but it is Neg.`]),
])("slip %# is explained", (slip, words) => {
  expect(slip).toThrow(words);
  expect(slip).toThrow(
    expect.toSatisfy((error) => [k.KitError, k.UsageError, k.PassFailure].includes(error.constructor)),
  );
});

test("every method of a context works when it is taken out of it", () => {
  const { diagnostics } = up((node, { error, warn, recover, remark, derive, within, abort }) => {
    within(node, () =>
      warn(
        node,
        derive(() => "a"),
        "",
      ),
    );
    remark(node, "");
    recover(node, "b", "");
    error(node, "c", "");
    abort(node, "d", "");
  });
  expect(diagnostics.map(({ code }) => code)).toEqual(["a", "b", "c", "d"]);
});
