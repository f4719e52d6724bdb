/**
 * Pattern bindings and lazy patterns both match once, when a variable is first needed, and keep all the variables
 * in one tuple. Each variable then selects itself from that tuple.
 */

import type { AnyNode, Node, Span } from "../../../ir/kit/node.ts";
import type { NestedLets } from "../../../ir/match/nested-lets.ts";
import type { NoPatternBindings } from "../../../ir/match/no-pattern-bindings.ts";
import { patternVariables } from "../../../ir/match/support/variables.ts";
import { bind, call, caseOf, con, type Fresh, firstOf, letIn, variable } from "../../../ir/shared/core/build.ts";
import { nonExhaustive } from "../../../ir/shared/failures.ts";
import { Placeholder, packName } from "../../../ir/shared/made-up-names.ts";
import { derivedName, isGlobal, unqualified } from "../../../ir/shared/names.ts";
import type { Context } from "../../kit/context.ts";
import { declarationsOf } from "../../shared/declarations.ts";
import { showPattern } from "./show-pattern.ts";

type Pattern = Node<NestedLets, "Pattern">;
type MatchContext = Context<{ readonly file: string; readonly decls: readonly AnyNode[] }>;

export interface SharedMatch {
  /** The tuple's name. A lone variable needs no tuple, and then this is that variable. */
  readonly name: string;
  readonly variables: readonly string[];
  /** The selectors take over the pattern's variables, so the pattern itself must be given these new ones. */
  readonly copies: ReadonlyMap<string, string>;
  /** The match, given that pattern and the value to match in whichever language the caller is writing. */
  readonly matching: <P, E>(pattern: P, value: E) => ReturnType<typeof matchOnce<P, E>>;
}

/** A strict match always makes a tuple, so that forcing it does not force a variable. */
export function shareMatch(
  pattern: Pattern,
  isStrict: boolean,
  span: Span | undefined,
  context: MatchContext,
): SharedMatch {
  const variables = patternVariables(pattern);
  const copies = new Map(variables.map((name) => [name, context.fresh(unqualified(name))]));
  const [first = ""] = variables;
  const isLone = variables.length === 1 && !isStrict;
  const results = [...copies.values()];
  const error = nonExhaustive(
    context.program.file,
    span,
    `patterns in ${showPattern(pattern, declarationsOf(context))}`,
  );
  return {
    name: isLone ? first : isGlobal(first) ? derivedName("$p", first) : context.fresh("matched"),
    variables,
    copies,
    matching: (translated, value) => matchOnce(translated, value, results, isLone, error, context.fresh),
  };
}

function matchOnce<P, E>(
  pattern: P,
  value: E,
  results: readonly string[],
  isLone: boolean,
  error: ReturnType<typeof nonExhaustive>,
  fresh: Fresh,
) {
  const subject = fresh(Placeholder.value);
  const body = isLone && results[0] ? variable(results[0]) : call(con(packName(results.length)), results.map(variable));
  const matrix = { tag: "Matrix", subjects: [subject], rows: [{ tag: "Row", patterns: [pattern], body }] } as const;
  return letIn(subject, value, firstOf([matrix, error]));
}

/** `case tuple of (fields) -> body` */
export function unpack<const Body>(tuple: string, fields: readonly string[], body: Body, fresh: Fresh) {
  return caseOf(variable(tuple), [{ tag: "ConAlt", name: packName(fields.length), fields, body }], undefined, fresh);
}

export function selectorsOf({ name, variables }: Pick<SharedMatch, "name" | "variables">, fresh: Fresh) {
  return (variables.includes(name) ? [] : variables).map((selected) => {
    const copy = fresh(unqualified(selected));
    const fields = variables.map((each) => (each === selected ? copy : fresh("wild")));
    return bind(selected, unpack(name, fields, variable(copy), fresh)) satisfies Node<NoPatternBindings, "Bind">;
  });
}

/** Cases for `rewrite`. A view inside a pattern may use the variables to its left, so uses are renamed too. */
export function renaming({ copies }: SharedMatch) {
  const renamed = (name: string): string => copies.get(name) ?? name;
  const rename = <N extends { readonly name: string }>(node: N): N => ({ ...node, name: renamed(node.name) });
  const renameDictionaries = <N extends { readonly dictionaries: readonly string[] }>(node: N): N => ({
    ...node,
    dictionaries: node.dictionaries.map(renamed),
  });
  return { Var: rename, PVar: rename, PAs: rename, PNPlusK: rename, PCon: renameDictionaries };
}
