import { defineTopDownPass, type Node } from "lamina-nanopass";
import { Grouped, matching, rows, Tidy } from "lamina-nanopass/haskell";

type Tree = Node<Grouped, "Expr">;
type Run = readonly [rows.Row, ...rows.Row[]];

function splitIntoRuns(_rows: readonly rows.Row[]): Run[] {
  throw new Error("TODO: put neighbours that ask the same question together");
}

export default defineTopDownPass({
  name: "group-equations",
  from: Tidy,
  to: Grouped,
  summary: "Compile a matrix of patterns into a tree of tests.",
  environment: () => undefined,
  cases: {
    Matrix: (matrix, _, walk, _context) => {
      function compileRows(all: readonly rows.Row[]): Tree {
        return matching.firstOf(splitIntoRuns(all).map(compileRun));
      }

      function compileRun([first, ...others]: Run): Tree {
        return first.bindings.reduceRight<Tree>(
          (body, binding) => ({ tag: "Let", binding: walk(binding, undefined), body }),
          groupFor([{ ...first, bindings: [] }, ...others]),
        );
      }

      function groupFor([first]: Run): Tree {
        if (!first.next) return walk(first.source.body, undefined);
        throw new Error("TODO: make the group for first.next.pattern, with compileRows for its branches");
      }

      return compileRows(rows.rowsOf(matrix));
    },
  },
});
