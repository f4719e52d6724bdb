/** Top-level declarations. */
import { Base, Numbers, Prim } from "../../../ir/shared/known-names.ts";
import { quoteName } from "../../../ir/shared/show-type.ts";
import { methodType } from "../../../ir/types/support/classes.ts";
import { type In, type Out, variablesBoundBy } from "../../../ir/types/support/syntax.ts";
import { solveWithDefaults } from "../solver/defaulting.ts";
import { buildAll, type Later } from "../solver/problems.ts";
import { type Fault, faultsOf, withoutDoubts } from "../solver/report.ts";
import { constant } from "../terms/term.ts";
import { declare, declareSignatures, inferGroup } from "./bindings.ts";
import type { Checker } from "./checker.ts";
import { ANY_TYPE } from "./environment.ts";
import { checkClass, checkInstance } from "./methods.ts";
import { checkPolymorphic, open } from "./polymorphism.ts";
import { checkBuilder } from "./synonyms.ts";

const MAIN = "Main.main";

export function declareTypes(checker: Checker, decl: In<"Decl">): void {
  if (decl.tag === "Values") declareSignatures(checker, decl.group);
  if (decl.tag === "ForeignImport") declare(checker, decl.name, decl.type);
  if (decl.tag === "Class") for (const { name, type } of decl.methods) declare(checker, name, methodType(decl, type));
}

function unsignedNames(binding: In<"Binding">): string[] {
  if (binding.tag !== "BindPattern") return binding.tag === "Bind" && !binding.signature ? [binding.name] : [];
  return variablesBoundBy(binding.pattern).filter((name) => !binding.signatures.some((each) => each.name === name));
}

export function inferValues(checker: Checker, decl: In<"Values">): Later<Out<"Group">> {
  let finished = false;
  const group = checker.asOwner(decl, decl.group.bindings[0], () => {
    const result = inferGroup(checker, decl.group);
    finished = true;
    return result;
  });
  const abandoned = finished ? [] : decl.group.bindings.flatMap(unsignedNames);
  for (const name of abandoned) checker.environment.define(name, { type: ANY_TYPE });
  return group;
}

/** What is left to check of a declaration once every top-level variable has its type. */
export function checkRest(checker: Checker, decl: In<"Decl">): Later<Out<"Decl">[]> {
  const one = (work: () => Later<Out<"Decl">>): Later<Out<"Decl">[]> => {
    const build = checker.asOwner(decl, decl, work);
    return () => [build()];
  };
  switch (decl.tag) {
    case "Values": {
      for (const binding of decl.group.bindings) checkMain(checker, decl, binding);
      const builders = decl.group.bindings.flatMap((binding) => {
        if (binding.tag !== "PatternSynonym" || !binding.builder) return [];
        const { builder } = binding;
        return [checker.asOwner(decl, builder, () => checkBuilder(checker, binding, builder))];
      });
      return () => buildAll(builders);
    }
    case "Class":
      return one(() => checkClass(checker, decl));
    case "Instance":
      return one(() => checkInstance(checker, decl));
    case "ForeignImport":
      return one(() => {
        const type = checker.written(checker.read(decl.type));
        return () => ({ ...decl, type: type() });
      });
    case "ForeignExport":
      return one(() => {
        const expected = { type: checker.read(decl.type), because: () => "It is exported at that type." };
        const value = checkPolymorphic(checker, decl.value, expected, "the export", decl.type);
        const type = checker.written(expected.type);
        return () => ({ ...decl, type: type(), value: value() });
      });
    case "Default":
      checkDefault(checker, decl);
      return () => [];
    default:
      return () => [decl];
  }
}

function checkMain(checker: Checker, decl: In<"Values">, binding: In<"Binding">): void {
  if (binding.tag !== "Bind" || binding.name !== MAIN) return;
  checker.asOwner(decl, binding, () => {
    const site = { at: binding, subject: () => quoteName(MAIN) };
    const { type, proofs } = open(checker, site, checker.environment.variable(MAIN)?.type ?? ANY_TYPE);
    if (proofs.length > 0) return checker.fail(binding, "overloaded-main", "The type of `main` cannot have a context.");
    const because = (): string => "A program is an `IO` action.";
    checker.equate(site, type, { type: constant(Prim.IO, checker.unknown()), because });
    return () => binding;
  });
}

function checkDefault(checker: Checker, decl: In<"Default">): void {
  checker.asOwner(decl, decl, () => {
    const site = { at: decl, subject: () => "the `default` declaration" };
    const isString = (type: In<"Type">): boolean =>
      checker.has("OverloadedStrings") &&
      checker.solving(() => checker.want(site, constant(Base.IsString, checker.read(type)))).unsolved.length === 0;
    for (const type of decl.types) if (!isString(type)) checker.want(site, constant(Numbers.Num, checker.read(type)));
    return () => decl;
  });
}

/** Defaulting waits until the whole module is checked, because any definition may settle a restricted one's type. */
export function solveModule(checker: Checker, { decls }: In<"Module">): Fault[] {
  const declared = decls.find((decl) => decl.tag === "Default")?.types.map((type) => checker.read(type));
  const defaults = { declared, overloadedStrings: checker.has("OverloadedStrings") };
  const unsolved = solveWithDefaults(checker.solver, checker.problems, defaults);
  const certain = withoutDoubts(unsolved, checker.restrictedTypes, checker.metFault);
  return [...checker.faults, ...faultsOf(certain, checker.solver.instances)];
}
