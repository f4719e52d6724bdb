/** Checking that a value is a program of a language: first the schema, then the invariants. */
import { verifyScopes } from "./binding/check.ts";
import { checkTree } from "./check-tree.ts";
import { describe } from "./kit-error.ts";
import { grammarOf, type Language } from "./language.ts";
import type { AnyNode, Span } from "./node.ts";
import { pathTo, showPath, spanAlong } from "./paths.ts";
import type { Fault } from "./word-issue.ts";

export interface Violation extends Fault {
  /** That of the nearest enclosing node that has one. */
  readonly span: Span | undefined;
}

/** The first thing that is wrong with `program`, if any is. */
export function verify(language: Language, program: unknown): Violation | undefined {
  return verifyKnowing(language, program, new WeakSet());
}

/** Does not look again at the shape of the nodes in `valid`, and adds to them. Invariants see the whole program. */
export function verifyKnowing(language: Language, program: unknown, valid: WeakSet<AnyNode>): Violation | undefined {
  const fault = checkTree(grammarOf(language, "verify"), program, valid) ?? checkInvariants(language, program);
  return fault && { ...fault, span: spanAlong(program, fault.path) };
}

export function describeViolation({ path, expected, found }: Omit<Violation, "span">): string {
  return `at ${showPath(path)}: expected ${expected}, but found ${found}`;
}

function checkInvariants(language: Language, program: unknown): Fault | undefined {
  let fault: Fault | undefined;
  const reject = (node: AnyNode, expected: string): void => {
    const name = (node as { name?: unknown }).name;
    const found = typeof name === "string" ? `${node.tag} ${name}` : describe(node);
    fault ??= { path: pathTo(node, program) ?? [], expected, found };
  };
  verifyScopes(language, program as AnyNode, reject);
  for (const invariant of language.invariants) if (!fault) invariant(program as never, reject);
  return fault;
}
