/** A method keeps its name, and becomes the function that picks it out of a dictionary. */

import type { Node } from "../../ir/kit/node.ts";
import type { DataType, Type } from "../../ir/shared/type-syntax.ts";
import { forall, functionType } from "../../ir/shared/types.ts";
import { Elaborated } from "../../ir/types/elaborated.ts";
import { NoInstances } from "../../ir/types/no-instances.ts";
import { define, type Expr, variable } from "../../ir/types/support/build.ts";
import { ownConstraint } from "../../ir/types/support/classes.ts";
import { defaultMethod, dictionaryConstructor, superclassSelector } from "../../ir/types/support/dictionary-names.ts";
import { definePass } from "../kit/pass.ts";

type Heading = Pick<Node<NoInstances, "Class">, "name" | "parameters">;

function dictionaryType({ name, parameters }: Heading, types: readonly Type[]): DataType {
  const universals = parameters.map((binder) => binder.name);
  const only = {
    tag: "Constructor",
    name: dictionaryConstructor(name),
    typeName: name,
    index: 0,
    universals,
    existentials: [],
    equalities: [],
    context: [],
    datatypeContext: [],
    fields: types.map((type) => ({ tag: "Field", type }) as const),
    signature: forall(universals, [], functionType(types, ownConstraint({ name, parameters }))),
    infix: false,
    strictByDefault: false,
  } as const;
  return { tag: "DataType", name, form: "dictionary", parameters, constructors: [only] };
}

function select(heading: Heading, size: number, position: number): Expr {
  const args = Array.from({ length: size }, (_, i) =>
    i === position ? ({ tag: "PVar", name: "field" } as const) : ({ tag: "PWild" } as const),
  );
  const pattern = {
    tag: "PCon",
    name: dictionaryConstructor(heading.name),
    required: [],
    dictionaries: [],
    args,
  } as const;
  const alternatives = [{ tag: "Alternative", guards: [], body: variable("field") } as const];
  const clauses = [{ tag: "Clause", patterns: [pattern], where: [], alternatives } as const];
  return {
    tag: "Match",
    site: { kind: "generated" },
    scrutinee: variable("dictionary"),
    type: ownConstraint(heading),
    clauses,
  };
}

export const desugarClasses = definePass({
  name: "desugar-classes",
  from: NoInstances,
  to: Elaborated,
  summary: "Turns a class into a data type, a selector for each superclass and method, and a binding for each default.",
  rule: "class Eq a => Ord a where (<) :: t  ⇒  data Ord a = $DOrd (Eq a) t;  (<) = \\d -> case d of $DOrd _ m -> m",
  cases: {
    Class: (decl) => {
      const superclasses = decl.superclasses.map((type, i) => ({ name: superclassSelector(decl.name, i), type }));
      const fields = [...superclasses, ...decl.methods];
      const selectors = fields.map(({ name }, i) =>
        define({ tag: "Bind", name, role: "selector", rhs: select(decl, fields.length, i) }, ["dictionary"]),
      );
      const defaults = decl.defaults.flatMap((each) =>
        each.tag === "Bind" ? [define({ ...each, name: defaultMethod(each.name) })] : [],
      );
      return [
        dictionaryType(
          decl,
          fields.map(({ type }) => type),
        ),
        ...selectors,
        ...defaults,
      ];
    },
  },
});
