/**
 * Compiles a matrix into a tree of tests, after Wadler, "Efficient compilation of pattern-matching", in Peyton
 * Jones's The Implementation of Functional Programming Languages (1987).
 *
 * Haskell tries rows from the top and patterns from the left, and laziness makes that order visible. Within it, we
 * want to ask no question twice:
 *
 * 1. Each row skips the patterns that ask nothing, up to its next test (the variable rule).
 * 2. The rows split into runs of neighbours whose next tests are one question (the mixture rule).
 * 3. Each run asks its question once, and the rows that accept an answer go on together (the constructor rule).
 * 4. A row with no test left runs its body (the empty rule).
 * 5. When a run fails, the next run is tried.
 *
 * Every row goes into exactly one branch. So no body is copied, and the tree is no larger than the patterns were.
 */

import type { Node } from "../../ir/kit/node.ts";
import { Grouped } from "../../ir/match/grouped.ts";
import { explainSplit } from "../../ir/match/support/explain-split.ts";
import { advance, fieldTests, named, type Row, rowsOf } from "../../ir/match/support/rows.ts";
import { type Run, type Split, splitIntoRuns, testedBy } from "../../ir/match/support/runs.ts";
import { Tidy } from "../../ir/match/tidy.ts";
import { firstOf } from "../../ir/shared/core/build.ts";
import { classify } from "../../ir/shared/group-by.ts";
import { Placeholder } from "../../ir/shared/made-up-names.ts";
import type { Walk } from "../kit/cases.ts";
import type { Context } from "../kit/context.ts";
import { defineTopDownPass } from "../kit/pass.ts";

type Tree = Node<Grouped, "Expr">;

export const groupEquations = defineTopDownPass({
  name: "group-equations",
  from: Tidy,
  to: Grouped,
  summary: "Splits each matrix into runs of rows that can share a test, and makes a tree of those tests.",
  rule: "match v | A p -> a | B -> b | A q -> c | _ -> d  ⇒\ntry (constructor of v: A x -> (match x | p -> a | q -> c); B -> b) else d",
  environment: () => undefined,
  cases: { Matrix: (matrix, _, walk, context) => compileMatrix(matrix, walk, context) },
});

function compileMatrix(matrix: Node<Tidy, "Matrix">, walk: Walk<Tidy, Grouped, undefined>, context: Context): Tree {
  const { fresh } = context;

  function compileRows(rows: readonly Row[]): Tree {
    return firstOf(splitIntoRuns(rows, context.wantsRemarks ? remarkOnSplit : undefined).map(compileRun));
  }

  /** The group will use the first row's view, `==` or body, which may need the variables that the row has bound. */
  function compileRun([first, ...others]: Run): Tree {
    return first.bindings.reduceRight<Tree>(
      (body, binding) => ({ tag: "Let", binding: walk(binding, undefined), body }),
      groupFor([{ ...first, bindings: [] }, ...others]),
    );
  }

  function groupFor(run: Run): Tree {
    const [{ next, source }] = run;
    if (!next) return walk(source.body, undefined);
    const { subject, pattern } = next;

    switch (pattern.tag) {
      // A value has just one constructor, so rows with different ones can be taken in any order.
      case "PCon": {
        const branches = classify(testedBy("PCon", run), ({ pattern }) => pattern.name).map((members) => {
          const { name, dictionaries, args } = members[0].pattern;
          const fields = [...dictionaries, ...args].map(() => fresh(Placeholder.field));
          const rows = members.map(({ row, pattern }) => advance(row, fieldTests(pattern, fields)));
          return { name, fields, body: compileRows(rows) };
        });
        return { tag: "ConstructorGroup", subject, branches };
      }
      case "PPrimitive": {
        const branches = classify(testedBy("PPrimitive", run), ({ pattern }) => pattern.value).map((members) => {
          const { kind, value } = members[0].pattern;
          return { kind, value, body: compileRows(members.map(({ row }) => advance(row))) };
        });
        return { tag: "LiteralGroup", subject, branches };
      }
      case "POverloaded": {
        const { names: _, span: __, ...test } = walk.children(pattern, undefined);
        return { ...test, tag: "OverloadedGroup", subject, body: compileRows(run.map((row) => advance(row))) };
      }
      case "PNPlusK": {
        const { k, type, convert, atLeast, minus } = walk.children(pattern, undefined);
        const difference = fresh(Placeholder.value);
        const rows = testedBy("PNPlusK", run).map(({ row, pattern }) =>
          advance(row, [{ subject: difference, pattern: named(pattern.name) }]),
        );
        return { tag: "NPlusKGroup", subject, k, type, convert, atLeast, minus, difference, body: compileRows(rows) };
      }
      case "PView": {
        const result = fresh(Placeholder.value);
        const rows = testedBy("PView", run).map(({ row, pattern }) =>
          advance(row, [{ subject: result, pattern: pattern.pattern }]),
        );
        const view = walk(pattern.view, undefined);
        return { tag: "ViewGroup", subject, view, type: pattern.type, result, body: compileRows(rows) };
      }
      case "PBang": {
        const rows = testedBy("PBang", run).map(({ row, pattern }) =>
          advance(row, [{ subject, pattern: pattern.pattern }]),
        );
        return { tag: "BangGroup", subject, body: compileRows(rows) };
      }
    }
  }

  function remarkOnSplit(above: Row, below: Row, reason: Split): void {
    const data = { above: above.number, row: below.number, reason };
    context.remark(below.source, explainSplit(above, below, reason), data);
  }

  return compileRows(rowsOf(matrix));
}
