/** A case that only returns what it found does no work of its own, and hides a tail call. */
import { match, P } from "ts-pattern";
import { Core } from "../../ir/optimise/core.ts";
import { type Alt, type Case, isVariable } from "../../ir/optimise/support/syntax.ts";
import { definePass } from "../kit/pass.ts";

function rebuildsItself(alt: Alt): boolean {
  return match(alt)
    .with(
      { tag: "ConAlt", body: { tag: "Build", name: P.select("built"), args: P.select("args") } },
      ({ built, args }, { name, fields }) => built === name && fields.every((field, i) => isVariable(args[i], field)),
    )
    .otherwise(() => false);
}

function returnsScrutinee({ binder, alts, fallback }: Case): boolean {
  const isSame = (alt: Alt): boolean =>
    isVariable(alt.body, binder) || (alt.body.tag === "Build" && rebuildsItself(alt));
  return (fallback ? isVariable(fallback, binder) : alts.length > 0) && alts.every(isSame);
}

export const dropIdentityCases = definePass({
  name: "drop-identity-cases",
  from: Core,
  to: Core,
  optional: true,
  summary: "Removes a case whose every branch returns its scrutinee.",
  rule: "case e of x { Nothing -> Nothing; Just a -> Just a }  ⇒  e",
  cases: { Case: (node) => (returnsScrutinee(node) ? node.scrutinee : node) },
});
