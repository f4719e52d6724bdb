import { defineTopDownPass, type Node } from "lamina-nanopass";
import { Grouped, rows, Tidy, testedBy } from "lamina-nanopass/haskell";

type Tree = Node<Grouped, "Expr">;

/** Neighbours share a test if they spell it alike. */
function question({ next, number }: rows.Row): string {
  if (!next) return `row ${number}`;
  const { subject, pattern } = next;
  const detail = [
    pattern.tag === "PNPlusK" && pattern.k,
    pattern.tag === "POverloaded" && [pattern.value, !pattern.negate],
    pattern.tag === "PView" && pattern.view,
  ];
  return JSON.stringify([subject, pattern.tag, detail], (key, value) => (key === "span" ? undefined : value));
}

export default defineTopDownPass({
  name: "group-equations",
  from: Tidy,
  to: Grouped,
  summary: "Compile a matrix of patterns into a tree of tests.",
  environment: () => 0,
  cases: {
    Matrix: (matrix, env, walk, { fresh }) => {
      function compile([first, ...rest]: readonly rows.Row[]): Tree {
        if (!first) return { tag: "Fail" };
        const end = rest.findIndex((row) => question(row) !== question(first));
        const sharing = rest.filter((_row, i) => end < 0 || i < end);
        const later = rest.filter((row) => !sharing.includes(row));
        let tree = ask(first, [{ ...first, bindings: [] }, ...sharing]);
        for (const binding of first.bindings.toReversed())
          tree = { tag: "Let", binding: walk(binding, env), body: tree };
        return later.length > 0 ? { tag: "Else", alternatives: [tree, compile(later)] } : tree;
      }

      function ask({ next, source }: rows.Row, run: readonly rows.Row[]): Tree {
        if (!next) return walk(source.body, env);
        const { subject, pattern } = next;
        const beneath = (name: string): Tree =>
          compile(
            run.map((row) => {
              const own = row.next?.pattern;
              const inner = own?.tag === "PNPlusK" ? rows.named(own.name) : own && "pattern" in own && own.pattern;
              return rows.advance(row, inner ? [{ subject: name, pattern: inner }] : []);
            }),
          );
        if (pattern.tag === "PCon") {
          const all = testedBy("PCon", run);
          const branches = [...new Map(all.map((each) => [each.pattern.name, each.pattern]))].map(
            ([name, { dictionaries, args }]) => {
              const fields = [...dictionaries, ...args].map(() => fresh("part"));
              const accepting = all.filter((each) => each.pattern.name === name);
              return {
                name,
                fields,
                body: compile(accepting.map((each) => rows.advance(each.row, rows.fieldTests(each.pattern, fields)))),
              };
            },
          );
          return { tag: "ConstructorGroup", subject, branches };
        }
        if (pattern.tag === "PPrimitive") {
          const all = testedBy("PPrimitive", run);
          const branches = [...new Set(all.map((each) => each.pattern.value))].map((value) => {
            const accepting = all.filter((each) => each.pattern.value === value);
            return { kind: pattern.kind, value, body: compile(accepting.map(({ row }) => rows.advance(row))) };
          });
          return { tag: "LiteralGroup", subject, branches };
        }
        if (pattern.tag === "PBang") return { tag: "BangGroup", subject, body: beneath(subject) };
        const result = fresh("result");
        const common = { subject, type: pattern.type, body: beneath(result) };
        if (pattern.tag === "PView") return { ...common, tag: "ViewGroup", view: walk(pattern.view, env), result };
        if (pattern.tag === "PNPlusK") {
          const { k, convert, atLeast, minus } = walk.children(pattern, env);
          return { ...common, tag: "NPlusKGroup", k, convert, atLeast, minus, difference: result };
        }
        const { value, convert, negate, equals } = walk.children(pattern, env);
        return { ...common, tag: "OverloadedGroup", value, convert, negate, equals };
      }

      return compile(rows.rowsOf(matrix));
    },
  },
});
