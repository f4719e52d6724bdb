/** What groups mean. The forms that take their place, down to Joined, mean what they do in Core. */
import { force } from "../../../lib/runtime/kit/heap.ts";
import { extend, type Semantics } from "../../shared/semantics/semantics.ts";
import type { Grouped } from "../grouped.ts";
import { called, equalsOverloaded, equalsPrimitive, matchNPlusK } from "./constants.ts";
import { deconstruct } from "./constructors.ts";
import { fail } from "./matrices.ts";
import { tidySemantics } from "./tidy.ts";

export const groupedSemantics: Semantics = extend<Grouped>(tidySemantics, {
  expressions: {
    ConstructorGroup: ({ subject, branches }, scope) => {
      scope.world.work.effort++;
      for (const { name, fields, body } of branches) {
        const found = deconstruct(name, scope.lookUp(subject), scope.world);
        if (found) return scope.bindAll(fields, found).suspend(body);
      }
      return fail(scope);
    },
    LiteralGroup: ({ subject, branches }, scope) => {
      const found = branches.find((literal) => equalsPrimitive(literal, scope.lookUp(subject), scope.world));
      return found ? scope.suspend(found.body) : fail(scope);
    },
    OverloadedGroup: (group, scope) =>
      equalsOverloaded(group, scope.lookUp(group.subject), scope) ? scope.suspend(group.body) : fail(scope),
    NPlusKGroup: (group, scope) =>
      matchNPlusK(group, group.difference, scope.lookUp(group.subject), scope)?.suspend(group.body) ?? fail(scope),
    ViewGroup: ({ subject, view, result, body }, scope) =>
      scope.bind(result, called(view, [scope.lookUp(subject)], scope)).suspend(body),
    BangGroup: ({ subject, body }, scope) => {
      force(scope.lookUp(subject));
      return scope.suspend(body);
    },
  },
});
