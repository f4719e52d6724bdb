import * as kit from "lamina-nanopass";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { expr, num, Signed, span } from "../../support/tiny.ts";

const { changed, defineLanguage, definePass, printDump, printGrammar, printSexp, readSexp, ref, removed, verify } = kit;

const withField = (schema, field = "f", tag = "X") =>
  defineLanguage(
    "L",
    { entry: "Expr" },
    { Expr: { [tag]: { [field]: schema }, Num: { value: z.number() } }, Other: { Other: {} } },
  );
const [one, two, other] = [num(1), num(2), { tag: "Other" }];
const place = (kind, fields) => z.object({ kind: z.literal(kind), ...fields });

/** The schema, a value, its S-expression, the field in the grammar, and a value that is refused. */
const FIELDS = [
  [z.record(z.string(), expr), { a: one, "b c": two }, '{a (Num 1) "b c" (Num 2)}', "f:{string → Expr}", { a: 1 }],
  [z.map(z.int(), expr), new Map([[7, one]]), "{7 (Num 1)}", "f:Map{number → Expr}", new Map([[7, other]])],
  [z.map(z.tuple([z.int()]), z.string()), new Map([[[1], "a"]]), "{[1] a}", "f:Map{Tuple[number] → string}", {}],
  [z.set(z.string()), new Set(["a", "b"]), "[a b]", "f:Set[string]", ["a"]],
  [z.tuple([z.string(), expr]), ["a", one], "[a (Num 1)]", "f:Tuple[string Expr]", ["a"]],
  [z.union([z.number(), z.boolean()]), false, "false", "f:number|boolean", "1"],
  [
    z.array(z.union([z.string(), z.number(), z.bigint()])),
    ["1", 1, 1n, "NaN", "a"],
    '["1" 1 1n "NaN" a]',
    "f:[string|number|bigint]",
    [true],
  ],
  [
    z.array(z.union([expr, ref("Other"), z.string()])),
    [one, other, "a"],
    "[(Num 1) (Other) a]",
    "f:[Expr|Other|string]",
    [{ tag: "Odd" }],
  ],
  [z.union([z.array(ref("Other")), z.array(expr)]), [one], "[(Num 1)]", "f:[Other]|[Expr]", [one, other]],
  [
    z.array(z.discriminatedUnion("kind", [place("reg", { name: z.string() }), place("mem", { at: expr })])),
    [
      { kind: "reg", name: "rax" },
      { kind: "mem", at: one },
    ],
    "[{reg rax} #2{mem (Num 1)}]",
    "f:[{kind:reg name:string}|{kind:mem at:Expr}]",
    [{ kind: "mem", at: 1 }],
  ],
  [z.array(expr.nullable()), [null, one], "[null (Num 1)]", "f:[Expr|null]", [undefined]],
  [z.array(z.string().nullable()), [null, "null"], '[null "null"]', "f:[string|null]", [0]],
  [z.literal([1, 2, 4, 8]), 4, "4", "f:1|2|4|8", 3],
  [z.enum({ Byte: 1, Quad: 8 }), 8, "8", "f:1|8", "8"],
  [z.array(expr).default([]), [one], ":f [(Num 1)]", "f?:[Expr]", undefined],
  [z.array(expr).min(1).readonly(), [one], "[(Num 1)]", "f:[Expr]", []],
  [z.custom((set) => set instanceof Set), new Set(["a"]), String.raw`"{\"$set\": [\"a\"]}"`, "f:data", 1],
  [expr.describe("the body"), one, "(Num 1)", "f:Expr", other],
  [expr.refine((node) => node.value === 1), one, "(Num 1)", "f:Expr", two],
  [z.object({ a: z.int() }).refine(({ a }) => a > 0), { a: 1 }, "{1}", "f:{a:number}", { a: 0 }],
  [z.string().regex(/^r/).brand(), "rax", "rax", "f:string", "eax"],
  [
    z.array(z.number()),
    [Number.NaN, 1 / 0, -1 / 0, -0, 5e-324],
    "[NaN Infinity -Infinity -0 5e-324]",
    "f:[number]",
    ["1"],
  ],
  [z.array(z.string().optional()), ["undefined", undefined], '["undefined" undefined]', "f:[string|undefined]", [1]],
  [z.record(z.string(), z.string()), { $bigint: "1" }, "{$bigint 1}", "f:{string → string}", { a: 1 }],
  [z.object({ tag: z.string(), span: z.int() }), { tag: "q", span: 3 }, "{q 3}", "f:{tag:string span:number}", {}],
];

function expectRoundTrip(language, program) {
  expect(readSexp(language, printSexp(language, program))).toStrictEqual(program);
  expect(kit.readJson(language, kit.printJson(program))).toStrictEqual(program);
  for (const syntax of ["sexp", "json"]) {
    const spanned = { ...program, span: span(1) };
    expect(kit.readDump(printDump({ language, program: spanned }, syntax), [language]).program).toStrictEqual(spanned);
  }
}

describe.each(FIELDS.map(([schema, f, sexp, shown, bad]) => [`${shown} ${sexp}`, schema, f, sexp, shown, bad]))(
  "%s",
  (_, schema, f, sexp, shown, bad) => {
    const language = withField(schema);
    const program = { tag: "X", f };

    test("prints, reads back and is checked", () => {
      expect(printSexp(language, program)).toBe(`(X ${sexp})`);
      expect(printGrammar(language)).toContain(`(X ${shown})`);
      expectRoundTrip(language, program);
      expect(verify(language, { tag: "X", f: bad })?.path[0]).toBe("f");
      expect([f, bad].map((f) => kit.schemaOf(language).safeParse({ tag: "X", f }).success)).toEqual([true, false]);
    });

    test("is walked, and shared where nothing changes", () => {
      const negated = kit.rewrite(language, program, { Num: ({ value }) => num(-value) });
      expect(printSexp(language, negated)).toBe(`(X ${sexp.replaceAll("(Num ", "(Num -")})`);
      expect(kit.rewrite(language, program, { Num: (node) => node })).toBe(program);
      expect(kit.printPretty(language, program).split("(Num").length).toBe(sexp.split("(Num").length);
    });

    test("has a JSON schema that its JSON fits", () => {
      const fromJson = z.fromJSONSchema(kit.jsonSchemaOf(language));
      expect(fromJson.safeParse(JSON.parse(kit.printJson(program))).error).toBeUndefined();
      expect(fromJson.safeParse({ tag: "X", g: 1 }).success).toBe(false);
    });
  },
);

test("any string, and any name of a field or a tag, reads back", () => {
  const strings = [
    "",
    " ",
    ":k",
    ";c",
    "(",
    "#2[",
    "#2",
    '"',
    "\\",
    "\r\n",
    "\0",
    "-0",
    "true",
    "\ud800",
    "\ufeff",
    "__proto__",
  ];
  for (const f of strings) {
    expectRoundTrip(withField(z.union([z.string(), z.boolean(), z.number()])), { tag: "X", f });
    expectRoundTrip(withField(z.record(z.string(), z.int())), { tag: "X", f: { [f]: 1 } });
  }
  expectRoundTrip(withField(z.boolean(), "is tail"), { tag: "X", "is tail": true });
  expectRoundTrip(withField(z.string(), "$bigint"), { tag: "X", $bigint: "1" });
  for (const tag of ["set!", "call/cc", "lamina-dump", "two words"])
    expectRoundTrip(withField(z.int(), "f", tag), { tag, f: 1 });
});

test.each([
  [() => 1, "a function"],
  [{ when: new Date(0) }, "an instance of Date"],
])("custom data that is not plain is dumped, but does not read back as something else (%#)", (f, what) => {
  const language = withField(z.custom());
  for (const syntax of ["sexp", "json"]) {
    const text = printDump({ language, program: { tag: "X", f } }, syntax);
    expect(() => kit.readDump(text, [language])).toThrow(`This stands for ${what}, which cannot be read back.`);
  }
});

test("a reader fills in a default, and refuses a key that stands twice", () => {
  expect(readSexp(withField(z.array(expr).default([])), "(X)")).toEqual({ tag: "X", f: [] });
  expect(() => readSexp(withField(z.record(z.string(), z.int())), "(X {a 1 a 2})")).toThrow(
    "key a stands here a second",
  );
});

test.each([
  [z.map(z.string(), z.int()), new Map([["a", 1]]), new Map([["a", 2]])],
  [z.set(z.int()), new Set([1]), new Set([2])],
  [z.record(z.string(), z.int()), { a: 1, b: 2 }, { b: 2, a: 1 }],
  [z.number(), 0, -0],
])("a case's change to a field is not mistaken for none (%#)", (schema, before, after) => {
  expect(kit.rewrite(withField(schema), { tag: "X", f: before }, { X: () => ({ tag: "X", f: after }) }).f).toBe(after);
});

test("a fresh name avoids the keys and members of tables", () => {
  const language = withField(z.tuple([z.record(z.string(), z.int()), z.set(z.string()), z.map(z.string(), z.int())]));
  const names = [];
  const X = (node, { fresh }) => {
    names.push(...["a", "b", "c"].map(fresh));
    return node;
  };
  kit.runPass(
    definePass({ name: "p", from: language, to: language, summary: "", cases: { X } }),
    readSexp(language, "(X [{a~1 0} [b~2] {c~3 0}])"),
  );
  expect(names).toEqual(["a~2", "b~3", "c~4"]);
});

describe("one sort inside another", () => {
  const atom = ref("Atom");
  const Monadic = Signed.extend("Monadic", {
    Atom: { Num: { value: z.number() } },
    Expr: { Num: removed, Atom: atom, Neg: { operand: atom } },
  });

  test("takes the inner sort's nodes as they are, but not the other way round", () => {
    expectRoundTrip(Monadic, { tag: "Sub", left: one, right: { tag: "Neg", operand: two } });
    expect(() => readSexp(Monadic, "(Neg (Var x))")).toThrow("expected an Atom of Monadic (Num), but found Var");
    expect(
      [one, { tag: "Neg", operand: { tag: "Var", name: "x" } }].map(
        (each) => kit.schemaOf(Monadic).safeParse(each).success,
      ),
    ).toEqual([true, false]);
  });

  test("shows in the grammar", () => {
    expect(printGrammar(Monadic)).toContain("Expr\n  = Atom\n  | (Var name:string)");
    expect(kit.printGrammarDiff(Signed, Monadic)).toContain("+ Atom\n");
  });

  test("may be undone, and may not go round in a circle", () => {
    expect(verify(Monadic.extend("Apart", { Expr: { Atom: removed } }), one)).toMatchObject({ found: "Num" });
    expect(() => Monadic.extend("Round", { Atom: { Expr: expr } })).toThrow("Atom includes Expr, and so itself");
  });
});

describe("a delta", () => {
  test("may change the entry sort", () => {
    expect(Signed.extend("M", { Top: { Main: { body: expr } } }, { entry: "Top" }).grammar.entry).toBe("Top");
    const halting = { Expr: removed, Top: { Halt: {} } };
    expect(verify(Signed.extend("M", halting, { entry: "Top" }), { tag: "Halt" })).toBeUndefined();
    expect(() => Signed.extend("M", halting)).toThrow('Name another after the delta, as in { entry: "Top" }');
  });

  test("may change some fields and keep the rest, or restate them all", () => {
    const after = (Let) => printGrammar(Signed.extend("M", { Expr: { Let } })).match(/\(Let.*/)[0];
    expect(after(changed({ name: z.int(), value: removed, hot: z.boolean() }))).toBe(
      "(Let name:number body:Expr hot:boolean)",
    );
    expect(after({ name: z.int() })).toBe("(Let name:number)");
  });
});
