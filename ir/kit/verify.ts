/** Checking that a value is a program of a language: first the schema, then the invariants. */
import { verifyScopes } from "./binding/check.ts";
import { checkTree } from "./check-tree.ts";
import { describe } from "./kit-error.ts";
import { type Checking, grammarOf, type Language, type Reject } from "./language.ts";
import type { AnyNode, Span } from "./node.ts";
import { pathTo, showPath, spanAlong } from "./paths.ts";
import { lookUp, type Provision } from "./services.ts";
import type { Fault } from "./word-issue.ts";

export interface Violation extends Fault {
  /** That of the nearest enclosing node that has one. */
  readonly span: Span | undefined;
}

export interface VerifyOptions {
  readonly services?: readonly Provision[] | undefined;
  readonly strict?: boolean | undefined;
}

/** The first thing that is wrong with `program`, if any is. */
export function verify(language: Language, program: unknown, options?: VerifyOptions): Violation | undefined {
  return verifyKnowing(language, program, new WeakSet(), options);
}

/** Does not look again at the shape of the nodes in `valid`, and adds to them. Invariants see the whole program. */
export function verifyKnowing(
  language: Language,
  program: unknown,
  valid: WeakSet<AnyNode>,
  options?: VerifyOptions,
): Violation | undefined {
  const scopes = (root: AnyNode, reject: Reject): void => verifyScopes(language, root, reject);
  const fault = checkTree(grammarOf(language, "verify"), program, valid);
  return fault
    ? { ...fault, span: spanAlong(program, fault.path) }
    : checkInvariants([scopes, ...language.invariants], program, options);
}

export function checkingWith({ services = [], strict = false }: VerifyOptions = {}): Checking {
  return { use: (service) => lookUp(service, services), strict };
}

export function describeViolation({ path, expected, found }: Omit<Violation, "span">): string {
  return `at ${showPath(path)}: expected ${expected}, but found ${found}`;
}

export function checkInvariants(
  invariants: Language["invariants"],
  program: unknown,
  options?: VerifyOptions,
): Violation | undefined {
  let fault: Fault | undefined;
  const reject = (node: AnyNode, expected: string): void => {
    const name = (node as { name?: unknown }).name;
    const found = typeof name === "string" ? `${node.tag} ${name}` : describe(node);
    fault ??= { path: pathTo(node, program) ?? [], expected, found };
  };
  for (const invariant of invariants) if (!fault) invariant(program as never, reject, checkingWith(options));
  return fault && { ...fault, span: spanAlong(program, fault.path) };
}
