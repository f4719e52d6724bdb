/** JavaScript forgives a missing argument, an unset variable and a block that falls off its end. This does not. */

import type { Checking, Language, Reject } from "../../kit/language.ts";
import type { AnyNode, Node, Program } from "../../kit/node.ts";
import { PRIMITIVES, takes } from "../../shared/core/primitive-operands.ts";
import { Surroundings } from "../../shared/core/surroundings.ts";
import { operandsOf } from "../javascript/operators.ts";
import { expressionsOf } from "../javascript/syntax.ts";
import type { JavaScript } from "../javascript.ts";
import { ownerOf, procedureName } from "./procedures.ts";

type Statement = Node<JavaScript, "Statement">;
type Expr = Node<JavaScript, "Expr">;

function subexpressions(expr: Expr): readonly Expr[] {
  if (expr.tag === "Call") return [expr.fn, ...expr.args];
  if (expr.tag === "Enter") return [expr.closure, ...expr.args];
  if (expr.tag === "Field") return [expr.object];
  return "args" in expr ? expr.args : "fields" in expr ? expr.fields : "items" in expr ? expr.items : [];
}

/** The variables that may have no value, at each way out of a block. */
interface Exits {
  readonly breaks: Map<string, Set<string>>;
  /** Undefined outside a loop. */
  readonly continues: Set<string> | undefined;
}

export function checkStatements(_: Language, module: Program<JavaScript>, reject: Reject, checking: Checking): void {
  if (!checking.strict) return;
  const around = new Surroundings(module, checking);
  const functions = new Map(module.decls.filter((decl) => decl.tag === "Function").map((decl) => [decl.name, decl]));

  function arityOf(code: Expr | undefined): number | undefined {
    if (code?.tag !== "Global") return undefined;
    const owner = ownerOf(code.name);
    return (functions.get(code.name) ?? (code.name === procedureName(owner) ? around.imported(owner) : undefined))
      ?.params.length;
  }

  function checkCount(node: Expr, what: string, expected: number | undefined, given: number): void {
    if (expected !== undefined && expected !== given) reject(node, `${expected} arguments for ${what}, not ${given}`);
  }

  function checkExpr(expr: Expr, unset: ReadonlySet<string>): void {
    if (expr.tag === "Local" && unset.has(expr.name))
      reject(expr, "a variable that has been set, and not cleared since");
    if (expr.tag === "Operation") checkCount(expr, expr.name, operandsOf(expr.name), expr.args.length);
    if (expr.tag === "Call" && expr.fn.tag === "Global")
      checkCount(expr, expr.fn.name, arityOf(expr.fn), expr.args.length);
    if (expr.tag === "Call" && expr.fn.tag === "Runtime") {
      const operands = PRIMITIVES.get(expr.fn.name);
      if (operands && !takes(operands, expr.args.length))
        checkCount(expr, expr.fn.name, operands.evaluated.length, expr.args.length);
    }
    const [arity, code] = expr.tag === "New" && expr.kind === "Closure" ? expr.args : [];
    if (arity?.tag === "Number") checkCount(expr, "a closure's code", arityOf(code), Number(arity.value));
    for (const below of subexpressions(expr)) checkExpr(below, unset);
  }

  function checkBlock(owner: AnyNode, block: readonly Statement[], before: ReadonlySet<string>, exits: Exits): void {
    let unset = new Set(before);
    for (const statement of block) {
      for (const expr of expressionsOf(statement)) checkExpr(expr, unset);
      switch (statement.tag) {
        case "Declare":
        case "Assign":
          if (statement.value) unset.delete(statement.name);
          else unset.add(statement.name);
          break;
        case "Force":
          if (unset.has(statement.name)) reject(statement, "a variable that has been set, and not cleared since");
          break;
        case "Clear":
          for (const name of statement.names) unset.add(name);
          break;
        case "If":
          checkBlock(statement, statement.body, unset, exits);
          break;
        case "Switch":
          for (const { body } of statement.cases) checkBlock(statement, body, unset, exits);
          break;
        case "Labelled": {
          const afterwards = new Set<string>();
          checkBlock(statement, statement.body, unset, {
            ...exits,
            breaks: exits.breaks.set(statement.label, afterwards),
          });
          unset = afterwards;
          break;
        }
        case "Forever":
          // The second lap starts with whatever the first left unset.
          for (let lap = 0; lap < 2; lap++)
            checkBlock(statement, statement.body, unset, { ...exits, continues: unset });
          return;
        case "Break":
        case "Continue": {
          const target = statement.tag === "Break" ? exits.breaks.get(statement.label) : exits.continues;
          if (!target) reject(statement, "a loop or label around it");
          for (const name of unset) target?.add(name);
          return;
        }
        case "Return":
          return;
      }
    }
    reject(owner, "a block that ends with Return, Break or Continue");
  }

  for (const decl of module.decls) {
    if (decl.tag === "Function") checkBlock(decl, decl.body, new Set(), { breaks: new Map(), continues: undefined });
    else if (decl.tag === "Constant") checkExpr(decl.value, new Set());
  }
}
