/**
 * Only neighbours are gathered, and only if they have arguments. Any other name that is given twice stays two
 * definitions, for a later pass to report.
 */
import { Surface } from "../../ir/04-surface.ts";
import { Gathered } from "../../ir/05-gathered.ts";
import type { Node } from "../../ir/kit/node.ts";
import { from } from "../../ir/surface/syntax.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";

type Decl = Node<Gathered, "Decl">;
type Clause = Node<Gathered, "Clause">;

export const gatherClauses = definePass({
  name: "gather-clauses",
  from: Surface,
  to: Gathered,
  summary: "Joins the equations of each function, and checks that they take the same number of arguments.",
  rule: "f p = a; f q = b   ⇒   function f { p = a; q = b }",
  cases: {
    Equation: ({ name, clause }) => ({ tag: "Function", name, clauses: [clause] }),
    Module: (module, context) => ({ ...module, decls: gather(module.decls, context) }),
    Block: (block, context) => ({ ...block, decls: gather(block.decls, context) }),
    ClassBlock: (decl, context) => ({ ...decl, body: gather(decl.body, context) }),
    InstanceBlock: (decl, context) => ({ ...decl, body: gather(decl.body, context) }),
    Synonym: (synonym, context) => {
      checkArities(synonym.name, synonym.builder ?? [], context);
      return synonym;
    },
  },
});

function gather(decls: readonly Decl[], context: Context): Decl[] {
  const runs: { first: Decl; clauses: Clause[] }[] = [];
  for (const decl of decls) {
    const [run, clauses] = [runs.at(-1), decl.tag === "Function" ? decl.clauses : []];
    const continues = decl.tag === "Function" && run?.first.tag === "Function" && run.first.name === decl.name;
    if (continues && run.clauses[0]?.patterns.length !== 0) run.clauses.push(...clauses);
    else runs.push({ first: decl, clauses: [...clauses] });
  }
  return runs.map(({ first, clauses }) => {
    if (first.tag !== "Function") return first;
    checkArities(first.name, clauses, context);
    return { ...first, clauses, ...from(first, clauses.at(-1)) };
  });
}

function checkArities(name: string, clauses: readonly Clause[], context: Context): void {
  const arity = clauses[0]?.patterns.length;
  const odd = clauses.find(({ patterns }) => patterns.length !== arity);
  if (!odd) return;
  const counts = `the first has ${arity} and this one has ${odd.patterns.length}`;
  context.error(
    odd,
    "different-arities",
    `All equations of \`${name}\` must have the same number of arguments, but ${counts}.`,
  );
}
