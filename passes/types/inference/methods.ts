/** The bodies in classes and instances, each checked against its method's type. */

import { quoteName, quoteType } from "../../../ir/shared/show-type.ts";
import type { Type, TypeBinder } from "../../../ir/shared/type-syntax.ts";
import { ownConstraint } from "../../../ir/types/support/classes.ts";
import type { In, Out } from "../../../ir/types/support/syntax.ts";
import { classNameOf } from "../solver/classes.ts";
import { buildAll, type Later } from "../solver/problems.ts";
import { spine, type Term } from "../terms/term.ts";
import type { Checker } from "./checker.ts";
import { type Assumption, assume, assuming, checkPolymorphic, skolem } from "./polymorphism.ts";

function enterHeading(
  checker: Checker,
  variables: readonly TypeBinder[],
  context: readonly Type[],
  boundBy: string,
): Assumption[] {
  const scope = checker.enterScope();
  for (const { name } of variables)
    checker.typeVariables.set(name, { ...skolem(checker, name, boundBy), ofHeading: true });
  return assume(
    checker,
    scope,
    context.map((constraint) => checker.read(constraint)),
  );
}

/** A signature in an instance is an annotation: it may be more general than the method's type, but not less. */
function checkMethod(
  checker: Checker,
  head: Term,
  binding: In<"Binding">,
  assumptions: readonly Assumption[],
): Later<Out<"Binding">> {
  const { classes } = checker.solver;
  const owner = classes.named(spine(head).name);
  const declared = binding.tag === "Bind" ? owner?.methods.find(({ name }) => name === binding.name) : undefined;
  if (binding.tag !== "Bind" || !declared) {
    return checker.fail(binding, "not-a-method", `This is not a method of ${quoteName(classNameOf(head))}.`);
  }
  const { signature, ...rest } = binding;
  const body: In<"Expr"> = signature
    ? { tag: "Annotated", expr: rest.rhs, type: signature, span: rest.span }
    : rest.rhs;
  const boundBy = `the signature of ${quoteName(binding.name)}`;
  const type = classes.reader.read(declared.type, classes.parametersIn(head));
  const because = (): string => `The expected type comes from ${boundBy} in its class.`;
  const rhs = assuming(checker, assumptions, checkPolymorphic(checker, body, { type, because }, boundBy));
  return () => ({ ...rest, rhs: rhs() });
}

export function checkClass(checker: Checker, decl: In<"Class">): Later<Out<"Decl">> {
  const head = ownConstraint(decl);
  const defaults = decl.defaults.map((binding) =>
    checker.asOwner(decl, binding, () => {
      const assumptions = enterHeading(checker, decl.parameters, [head], `the class ${quoteName(decl.name)}`);
      return checkMethod(checker, checker.read(head), binding, assumptions);
    }),
  );
  return () => ({ ...decl, defaults: buildAll(defaults) });
}

export function checkInstance(checker: Checker, decl: In<"Instance">): Later<Out<"Decl">> {
  const { variables, context, overlap, span } = decl;
  const { name } = checker.solver.instances.declaredBy(decl);
  const dictionaries = enterHeading(checker, variables, context, "the instance").map((each) => each.name);
  const head = checker.read(decl.head);
  const site = { at: decl, subject: () => `the instance ${quoteType(decl.head)}` };
  const asSuperclass = { at: decl, subject: () => `${site.subject()}, as its superclass,` };
  // infer-derived-contexts has emptied an instance that it could not prove.
  const wasRefused = decl.origin === "deriving-clause" && decl.methods.length === 0 && !decl.via;
  checker.metFault ||= wasRefused;
  const superclasses = wasRefused
    ? []
    : checker.solver.classes.superclassesOf(head).map((each) => checker.want(asSuperclass, each));
  const via = decl.via && checker.want(site, checker.read(decl.via));
  const methods = decl.methods.map((binding) =>
    checker.asOwner(decl, binding, () => checkMethod(checker, head, binding, [])),
  );
  return () => ({
    tag: "Instance",
    name,
    variables,
    context,
    head: decl.head,
    overlap,
    dictionaries,
    superclasses: buildAll(superclasses),
    methods: buildAll(methods),
    via: via?.(),
    span,
  });
}
