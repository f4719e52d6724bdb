/** What patterns mean as they are tidied, from NoLazyPatterns to Tidy. */
import type { Lazy } from "../../../lib/runtime/kit/heap.ts";
import type { AnyNode } from "../../kit/node.ts";
import type { Scope } from "../../shared/semantics/scope.ts";
import { extend, type Semantics } from "../../shared/semantics/semantics.ts";
import type { NoLazyPatterns } from "../no-lazy-patterns.ts";
import type { Tidy } from "../tidy.ts";
import type { TidyLiterals } from "../tidy-literals.ts";
import { equalsPrimitive } from "./constants.ts";
import { noGuardsSemantics } from "./matrices.ts";

export const noLazyPatternsSemantics: Semantics = extend<NoLazyPatterns>(noGuardsSemantics, {
  patterns: {
    PLet: ({ bindings }, _, scope) => bindings.reduce((inner, binding) => inner.bindRecursively([binding]), scope),
  },
});

export const tidyLiteralsSemantics: Semantics = extend<TidyLiterals>(noLazyPatternsSemantics, {
  patterns: {
    PPrimitive: (literal, value, scope) => (equalsPrimitive(literal, value, scope.world) ? scope : undefined),
  },
});

/** A pattern gives the value its `names`, and then does as it did before. */
function naming(
  pattern: AnyNode & { readonly names?: readonly string[] },
  value: Lazy,
  outer: Scope,
): Scope | undefined {
  const scope = (pattern.names ?? []).reduce((inner, name) => inner.bind(name, value), outer);
  return scope.rule(tidyLiteralsSemantics.patterns, pattern)(pattern, value, scope);
}

export const tidySemantics: Semantics = extend<Tidy>(tidyLiteralsSemantics, {
  patterns: {
    PWild: naming,
    PLet: naming,
    PBang: naming,
    PCon: naming,
    PPrimitive: naming,
    POverloaded: naming,
    PNPlusK: naming,
    PView: naming,
  },
});
