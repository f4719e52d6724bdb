/** Remembering where in the source a pass was when it threw. */
import type { AnyNode, Span } from "../../ir/kit/node.ts";
import { FormError } from "../../ir/kit/traverse.ts";

const places = new WeakMap<Error, Span>();

/** The innermost node that has a span takes the blame. Returns `thrown`, to be thrown again. */
export function blame(thrown: unknown, node: AnyNode): unknown {
  if (thrown instanceof Error && node.span && !places.has(thrown)) places.set(thrown, node.span);
  return thrown;
}

export function blamedSpan(thrown: unknown): Span | undefined {
  return (thrown instanceof FormError ? thrown.node?.span : undefined) ?? places.get(thrown as Error);
}
