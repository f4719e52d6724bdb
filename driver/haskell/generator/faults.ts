/** Planting one fault in a well-typed program. */
import { app, type Code, FAULT, type Module, needing, type Phrase, typed, want } from "./code.ts";
import type { Leanable } from "./form.ts";
import { printed } from "./observe.ts";
import type { Scope } from "./scope.ts";
import { simplestTerm } from "./simplest.ts";
import { readSnippet, type Snippet, standsAlone } from "./snippets/snippet.ts";
import { syntaxSnippets } from "./snippets/syntax.ts";
import { typeSnippets } from "./snippets/types.ts";
import { listOf, UNIT } from "./standard-types.ts";
import { pinned, sameType, type Type } from "./types.ts";
import { edited, isTerm, liveNodes } from "./walk.ts";

export interface Fault extends Leanable {
  /** The built-in pass that reports it. */
  readonly pass: string;
  readonly standsAlone: boolean;
  /** What is put in the place of a term. It binds nothing that the term mentions. */
  readonly spoil: (scope: Scope, term: Phrase, type: Type) => Phrase;
}

function slip(snippet: Snippet): Fault {
  const { pass, topics } = snippet;
  const spoil: Fault["spoil"] = ({ draft }, term) => app`const ${term} ${readSnippet(draft, snippet, "wrong")}`;
  return { pass, weight: 1, topics, standsAlone: standsAlone(snippet), spoil };
}

/** A term of another type. Only the context, which may be far away, shows that it is wrong. */
const mismatch: Fault = {
  pass: "infer-types",
  weight: 15,
  topics: ["infer-types"],
  standsAlone: false,
  spoil: (scope, _, type) => {
    const other = scope.type();
    const wrong = sameType(other, type) ? listOf(type) : other;
    return app`id ${pinned(simplestTerm(wrong))}`;
  },
};

export const faults: readonly Fault[] = [mismatch, ...[...syntaxSnippets, ...typeSnippets].map(slip)];

/** `assemble` puts statements together with the declarations so far. */
export function plant(
  scope: Scope,
  fault: Fault,
  host: readonly Code[],
  assemble: (statements: readonly Code[]) => Module,
): Module {
  const statements = fault.standsAlone || host.length === 0 ? [printed(simplestTerm(UNIT))] : host;
  const victim = scope.dice.pick(liveNodes(assemble(statements)).filter(isTerm));
  const { type } = victim.typing;
  const spoilt = typed(type, needing(fault.spoil(scope, victim, type), want(FAULT)));
  return edited(assemble(statements), (node) => (node === victim ? spoilt : undefined));
}
