/** Groups of bindings. One with a signature is checked against it; the others are inferred, then generalised. */
import { isGlobal } from "../../../ir/shared/names.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import type { Type } from "../../../ir/shared/type-syntax.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { buildAll, type Later } from "../solver/problems.ts";
import { variablesOf } from "../terms/walk.ts";
import type { Checker } from "./checker.ts";
import { checkPolymorphic } from "./polymorphism.ts";
import { checkSynonym, declareSynonym } from "./synonyms.ts";
import { inferUnsigned } from "./unsigned-bindings.ts";

/** A signature holds before its binding is reached, which is what allows polymorphic recursion. */
export function declareSignatures(checker: Checker, group: In<"Group">): void {
  for (const binding of group.bindings) {
    if (binding.tag === "BindPattern") for (const { name, type } of binding.signatures) declare(checker, name, type);
    else if (binding.tag === "PatternSynonym") declareSynonym(checker, binding);
    else if (binding.signature) declare(checker, binding.name, binding.signature);
  }
}

export function declare(checker: Checker, name: string, signature: Type): void {
  const type = checker.read(signature);
  if (isGlobal(name) || variablesOf([type]).size === 0) checker.environment.define(name, { type });
  else checker.environment.defineOpen(name, { type });
}

export function inferGroups(checker: Checker, groups: readonly In<"Group">[]): Later<Out<"Group">[]> {
  for (const group of groups) declareSignatures(checker, group);
  const checked = groups.map((group) => inferGroup(checker, group));
  return () => buildAll(checked);
}

export function inferGroup(checker: Checker, group: In<"Group">): Later<Out<"Group">> {
  const unsigned = group.bindings.flatMap((binding) =>
    binding.tag === "BindPattern" || (binding.tag === "Bind" && !binding.signature) ? [binding] : [],
  );
  const synonyms = group.bindings.filter((binding) => binding.tag === "PatternSynonym");
  const bindings = [
    ...(unsigned.length === 0 ? [] : inferUnsigned(checker, unsigned, group.recursive)),
    ...synonyms.map((synonym) => checkSynonym(checker, synonym)),
    ...group.bindings.flatMap((binding) =>
      binding.tag === "Bind" && binding.signature ? [checkSigned(checker, binding, binding.signature)] : [],
    ),
  ];
  return () => ({ ...group, bindings: buildAll(bindings) });
}

function checkSigned(checker: Checker, binding: In<"Bind">, signature: Type): Later<Out<"Binding">> {
  const boundBy = `the signature of ${quoteName(binding.name)}`;
  const expected = { type: checker.read(signature), because: () => `The expected type comes from ${boundBy}.` };
  const rhs = checkPolymorphic(checker, binding.rhs, expected, boundBy, signature);
  return () => ({ ...binding, rhs: rhs() });
}
