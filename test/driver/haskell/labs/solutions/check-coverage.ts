import { defineWholePass } from "lamina-nanopass";
import { Elaborated, type Witness } from "lamina-nanopass/haskell";

import { type Analysis, checkMatches, type Row, type Siblings, WILDCARD } from "./given.ts";

type Example = readonly Witness[];

/** The pieces of an example, each with whether the patterns match it. */
function split(
  [value, ...values]: Example,
  [pattern, ...patterns]: Example,
  siblingsOf: Siblings,
): [Example, boolean][] {
  if (!value || !pattern) return [[[], true]];
  const retry = (refined: Witness): [Example, boolean][] =>
    split([refined, ...values], [pattern, ...patterns], siblingsOf);
  if (pattern.kind === "named" && value.kind === "other") {
    return siblingsOf(pattern.name).flatMap(({ name, arity }) =>
      retry({ kind: "named", name, args: Array(arity).fill(WILDCARD) }),
    );
  }
  if (pattern.kind === "named" && value.kind === "named" && pattern.name === value.name) {
    const arity = value.args.length;
    return split([...value.args, ...values], [...pattern.args, ...patterns], siblingsOf).map(([piece, isMatched]) => [
      [{ ...value, args: piece.slice(0, arity) }, ...piece.slice(arity)],
      isMatched,
    ]);
  }
  if (pattern.kind === "literal" && value.kind === "other" && !value.than.includes(pattern.text)) {
    const others = retry({ kind: "other", than: [...value.than, pattern.text] });
    return retry(pattern).concat(others);
  }
  const passes =
    pattern.kind === "other" || (pattern.kind === "literal" && value.kind === "literal" && pattern.text === value.text);
  if (!passes) return [[[value, ...values], false]];
  return split(values, patterns, siblingsOf).map(([piece, isMatched]) => [[value, ...piece], isMatched]);
}

function analyse(rows: readonly Row[], siblingsOf: Siblings): Analysis {
  let missing: Example[] = [rows[0]?.patterns.map(() => WILDCARD) ?? []];
  const redundant: Row[] = [];
  for (const row of rows) {
    const pieces = missing.flatMap((example) => split(example, row.patterns, siblingsOf));
    if (row.guards === "fail" || !pieces.some(([, isMatched]) => isMatched)) redundant.push(row);
    if (row.guards === "hold") missing = pieces.filter(([, isMatched]) => !isMatched).map(([piece]) => piece);
  }
  return { missing, redundant };
}

export default defineWholePass({
  name: "check-coverage",
  from: Elaborated,
  to: Elaborated,
  summary: "Warn of missing and redundant clauses.",
  run: (module, context) => {
    checkMatches(context, analyse);
    return module;
  },
});
