/**
 * A derived instance needs the class at each field's type, and those may need the instance itself, or another
 * derived one. So every context starts empty, and all are simplified again and again until none grows.
 */

import type { Node } from "../../ir/kit/node.ts";
import { quoteType } from "../../ir/shared/show-type.ts";
import { WithKinds } from "../../ir/types/with-kinds.ts";
import { defineWholePass } from "../kit/pass.ts";
import { type Origin, type Problem, type Wanted, wanted } from "./solver/problems.ts";
import { faultsOf } from "./solver/report.ts";
import { Solver } from "./solver/solver.ts";
import { Scope } from "./terms/scope.ts";
import { leavesOf } from "./terms/walk.ts";
import { TypeWriter } from "./terms/write.ts";

/** A context may hold no type constructor and no variable twice: anything so exotic is probably a mistake. */
function isSimple(problem: Problem): problem is Wanted {
  if (problem.kind !== "wanted" || problem.abandoned !== undefined) return false;
  const leaves = leavesOf(problem.constraint);
  return leaves.every((leaf, i) => leaf.kind === "rigid" && leaves.indexOf(leaf) === i);
}

export const inferDerivedContexts = defineWholePass({
  name: "infer-derived-contexts",
  from: WithKinds,
  to: WithKinds,
  summary: "Simplifies the context of each instance that comes from a deriving clause.",
  rule: "instance (Eq a, Eq [Tree a]) => Eq (Tree a)  ⇒  instance Eq a => Eq (Tree a)",
  run: (module, context) => {
    const solver = new Solver(context);
    const clauses = module.decls
      .filter((decl) => decl.tag === "Instance")
      .filter((decl) => decl.origin === "deriving-clause");
    const derived = clauses.map((decl) => {
      const instance = solver.instances.declaredBy(decl);
      const needs = [...instance.context, ...solver.classes.superclassesOf(instance.head)];
      instance.context = [];
      const owner = { at: decl, failed: false, fresh: (hint: string) => hint };
      const subject = (): string => `the derived instance ${quoteType(decl.head)}`;
      const origin: Origin = { at: decl, owner, scope: new Scope(), subject };
      return { instance, simplify: () => solver.solve(needs.map((need) => wanted(origin, need))) };
    });

    for (let changed = true; changed; ) {
      changed = false;
      for (const { instance, simplify } of derived.filter((each) => each.instance.variables.length > 0)) {
        const before = instance.context;
        const found = simplify()
          .filter(isSimple)
          .map(({ constraint }) => constraint);
        instance.context = solver.classes.minimise([...before, ...found]);
        changed ||= instance.context.some((constraint) => !before.includes(constraint));
      }
    }
    const unsolved = derived.flatMap(({ simplify }) => simplify().filter((problem) => !isSimple(problem)));
    for (const { at, code, message } of faultsOf(unsolved, solver.instances)) context.recover(at, code, message);
    const faulty = new Set(unsolved.map(({ at }) => at));

    const decls = module.decls.map((decl): Node<WithKinds, "Decl"> => {
      if (decl.tag !== "Instance" || decl.origin !== "deriving-clause") return decl;
      const writer = new TypeWriter();
      const inferred = solver.instances.declaredBy(decl).context.map((each) => writer.write(each));
      // A faulty instance stays, so that its uses are not errors too, but nothing in it is checked again.
      return { ...decl, context: inferred, ...(faulty.has(decl) && { methods: [], via: undefined }) };
    });
    return { ...module, decls };
  },
});
