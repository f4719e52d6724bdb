/** Liveness over structured statements, from the last to the first. */

import type { Expr, Statement } from "../../../ir/emit/javascript/syntax.ts";
import { expressionsOf } from "../../../ir/emit/javascript/syntax.ts";
import { JavaScript } from "../../../ir/emit/javascript.ts";
import { forEachNode } from "../../../ir/kit/traverse.ts";
import { isArithmetic } from "../../../ir/optimise/support/primitives.ts";

/** What lies ahead of a point in a function. */
interface Future {
  readonly live: Set<string>;
  waits: boolean;
}

const copyOf = ({ live, waits }: Future): Future => ({ live: new Set(live), waits });

/** A call may force a thunk that this frame made from variables that it no longer needs. */
function mayWait(statement: Statement): boolean {
  return statement.tag === "Force" || expressionsOf(statement).some(({ tag }) => tag === "Call" || tag === "Enter");
}

/** V8 passes up to two arguments where they are, and copies a longer list, or an array of them, to registers. */
function registersUsedBy(expr: Expr): number {
  if (expr.tag === "Object") return Math.max(0, ...expr.fields.map(registersUsedBy));
  if (expr.tag !== "Call" && expr.tag !== "Enter") return 0;
  return expr.args.length > 2 || expr.args.at(-1)?.tag === "Array" ? expr.args.length + 1 : 0;
}

/** Its operands are numbers here, whatever they may be in another branch. */
function isSum(expr: Expr): boolean {
  return expr.tag === "Operation" && (isArithmetic(expr.name) || /^(l|g)[te]\?$/.test(expr.name));
}

/** The variables that are born as numbers. */
function numbersIn(body: readonly Statement[], numbers = new Set<string>()): Set<string> {
  for (const statement of body) {
    if (statement.tag === "Declare" && statement.value && isSum(statement.value)) numbers.add(statement.name);
    const blocks = statement.tag === "Switch" ? statement.cases : "body" in statement ? [statement] : [];
    for (const inner of blocks) numbersIn(inner.body, numbers);
  }
  return numbers;
}

export function withClears(body: readonly Statement[]): Statement[] {
  const numbers = numbersIn(body);
  const afterLabel = new Map<string, Future>();
  let aroundLoop: Future = { live: new Set(), waits: false };

  function readBy(statement: Statement): string[] {
    const names = statement.tag === "Force" ? [statement.name] : [];
    for (const root of expressionsOf(statement)) {
      forEachNode(JavaScript, root, (node) => node.tag === "Local" && names.push(node.name));
    }
    return names;
  }

  const mayHoldCells = (name: string): boolean => !numbers.has(name);

  /** A Clear for those of `names` that have no future, if there is a wait to be ready for. */
  function clearing(names: Iterable<string>, future: Future): Statement[] {
    const dead = future.waits ? [...new Set(names)].filter((name) => !future.live.has(name) && mayHoldCells(name)) : [];
    return dead.length === 0 ? [] : [{ tag: "Clear", names: dead }];
  }

  /** Branches never fall through. Each clears what only the others need, and `future` becomes that of them all. */
  function branching(
    bodies: readonly (readonly Statement[])[],
    read: readonly string[],
    future: Future,
  ): { bodies: Statement[][]; after: Statement[] } {
    const branches = bodies.map(block);
    const rest = copyOf(future);
    for (const name of [...read, ...branches.flatMap((branch) => [...branch.future.live])]) future.live.add(name);
    future.waits ||= branches.some((branch) => branch.future.waits);
    return {
      bodies: branches.map((branch) => [...clearing(future.live, branch.future), ...branch.statements]),
      after: clearing(future.live, rest),
    };
  }

  function step(statement: Statement, future: Future): Statement[] {
    const read = readBy(statement);
    if (statement.tag === "If") {
      const { bodies, after } = branching([statement.body], isSum(statement.test) ? [] : read, future);
      for (const name of read) future.live.add(name);
      return [{ ...statement, body: bodies[0] ?? [] }, ...after];
    }
    if (statement.tag === "Switch") {
      const { bodies, after } = branching(
        statement.cases.map((each) => each.body),
        read,
        future,
      );
      return [
        { ...statement, cases: statement.cases.map((each, i) => ({ ...each, body: bodies[i] ?? [] })) },
        ...after,
      ];
    }
    const written = statement.tag === "Declare" || statement.tag === "Assign" ? statement.name : undefined;
    const after = expressionsOf(statement).some(isSum) ? [] : clearing(read, future);
    const count = Math.max(0, ...expressionsOf(statement).map(registersUsedBy));
    if (count > 0 && future.waits && read.some(mayHoldCells)) after.push({ tag: "ClearRegisters", count });
    if (written !== undefined) future.live.delete(written);
    for (const name of read) future.live.add(name);
    future.waits ||= mayWait(statement);
    return [statement, ...after];
  }

  function block(statements: readonly Statement[]): { statements: Statement[]; future: Future } {
    const reversed: Statement[] = [];
    let future: Future = { live: new Set(), waits: false };
    for (const statement of statements.toReversed()) {
      if (statement.tag === "Break") future = copyOf(afterLabel.get(statement.label) ?? future);
      if (statement.tag === "Continue") future = copyOf(aroundLoop);
      if (statement.tag === "Labelled") afterLabel.set(statement.label, future);
      // What a loop needs at its head is found by going round once. The next lap overwrites the rest soon enough.
      if (statement.tag === "Forever") aroundLoop = { live: block(statement.body).future.live, waits: false };
      if (statement.tag === "Labelled" || statement.tag === "Forever") {
        const inner = block(statement.body);
        reversed.push({ ...statement, body: inner.statements });
        future = inner.future;
      } else {
        reversed.push(...step(statement, future).toReversed());
      }
    }
    return { statements: reversed.toReversed(), future };
  }

  return block(body).statements;
}
