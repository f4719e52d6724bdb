/** A program means one thing only if each constraint has at most one proof, and each dependency one answer. */
import { WithKinds } from "../../ir/31-with-kinds.ts";
import { Base, Records } from "../../ir/known-names.ts";
import { classOf } from "../../ir/types/classes.ts";
import { quoteName, quoteType } from "../../ir/types/show-type.ts";
import type { Context } from "../kit/context.ts";
import { defineWholePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";
import { type AnyModule, classesOf, type Dependency, pick } from "./solver/classes.ts";
import { type Instance, instancesOf, isInstanceOf } from "./solver/instances.ts";
import { canUnify } from "./terms/compare.ts";
import { expose, spine, type Term, type Variable } from "./terms/term.ts";
import { messageWriter } from "./terms/write.ts";

/** Whether the compiler already answers for this head, or may have to. */
function isBuiltIn(context: Context<AnyModule>, head: Term): boolean {
  const { name, args } = spine(head);
  if (name !== Records.HasField)
    return name === Base.Typeable || name === Base.KnownSymbol || !classesOf(context).named(name);
  const [label, record] = args.map((arg) => expose(arg));
  const typeName = record && spine(record).name;
  if (typeName === undefined) return true;
  const fields =
    declarationsOf(context)
      .dataType(typeName)
      ?.constructors.flatMap((each) => each.fields) ?? [];
  return fields.some((field) => field.label !== undefined && (label?.kind !== "text" || label.value === field.label));
}

function disagree(one: Instance, other: Instance, { from, to }: Dependency): boolean {
  const [left, right] = [spine(one.head).args, spine(other.head).args];
  const found = new Map<Variable, Term>();
  if (!canUnify(pick(left, from), pick(right, from), undefined, found)) return false;
  return !canUnify(pick(left, to), pick(right, to), undefined, found);
}

export const checkInstances = defineWholePass({
  name: "check-instances",
  from: WithKinds,
  to: WithKinds,
  summary: "Rejects an instance that repeats another, or contradicts it on a functional dependency.",
  rule: "instance Eq T;  instance Eq T  ⇒  an error",
  run: (module, context) => {
    const instances = instancesOf(context);
    const done = new Set<Instance>();
    for (const decl of module.decls.filter((each) => each.tag === "Instance")) {
      const own = instances.declaredBy(decl);
      const className = spine(own.head).name ?? classOf(decl.head);
      const dependencies = classesOf(context).dependenciesOf(className);
      done.add(own);
      const rivals = dependencies.length > 0 ? instances.ofClass(className) : instances.candidatesFor(own.head);
      const others = rivals.filter((other) => !done.has(other));
      const conflict = others.find((other) => dependencies.some((dependency) => disagree(own, other, dependency)));
      const head = quoteType(decl.head);
      if (isBuiltIn(context, own.head)) {
        context.error(
          decl,
          "built-in-instance",
          `The instance ${head} cannot be written by hand: that is the compiler's job.`,
        );
      } else if (others.some((other) => isInstanceOf(own, other) && isInstanceOf(other, own))) {
        context.error(decl, "duplicate-instance", `The instance ${head} is declared or derived more than once.`);
      } else if (conflict) {
        const pair = `${head} and ${messageWriter().quote(conflict.head)}`;
        context.error(
          decl,
          "conflicting-instances",
          `The instances ${pair} break a dependency of ${quoteName(className)}.`,
        );
      }
    }
    return module;
  },
});
