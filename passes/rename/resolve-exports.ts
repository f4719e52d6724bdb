/** Without an export list, a module exports what it defines and nothing that it imports. */

import { didYouMean } from "../../ir/kit/nearest.ts";
import type { Program } from "../../ir/kit/node.ts";
import type { Item } from "../../ir/parse/support/syntax.ts";
import { Catalogued } from "../../ir/rename/catalogued.ts";
import { Exported } from "../../ir/rename/exported.ts";
import { type Entity, keyOf, namespaceOf } from "../../ir/rename/support/tables.ts";
import { isOn } from "../../ir/shared/extensions.ts";
import { groupBy } from "../../ir/shared/group-by.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";
import { chosenMembers } from "./scope/items.ts";
import { lookUp } from "./scope/look-up.ts";
import { distinct, TopScope } from "./scope/top-scope.ts";

type PassContext = Context<Program<Catalogued>>;

export const resolveExports = definePass({
  name: "resolve-exports",
  from: Catalogued,
  to: Exported,
  summary: "Finds the entities that the export list stands for.",
  rule: "module M (T(..), module N)   ⇒   exports type M.T; constructor M.C of M.T; value N.f",
  cases: {
    Module: ({ exportList, ...module }, context) => {
      const scope = new TopScope(module, module.definitions, context.use(Imports));
      const listed = exportList?.flatMap((item) =>
        exportsOf(item, scope, context).map((each) => ({ ...each, span: item.span })),
      );
      if (listed) checkClashes(distinct(listed), context);
      // A span means nothing to the modules that read these.
      const exports = distinct(listed ?? module.definitions).map(({ span: _, ...entity }) => entity);
      return { ...module, exports };
    },
  },
});

function exportsOf(item: Item, scope: TopScope, context: PassContext): readonly Entity[] {
  if (item.namespace === "module") return exportsOfModule(item, scope, context);
  const entity = lookUp(scope, item, item.namespace === "type" ? "type" : "value", context);
  if (!entity || item.namespace !== "type") return entity ? [entity] : [];
  // Naming a pattern synonym or its field among a type's members makes it one of them.
  const bundled = (item.members ?? [])
    .flatMap((member) => scope.anywhere(member))
    .filter(({ kind, parent }) => !parent && entity.kind === "type" && (kind === "pattern" || kind === "field"))
    .map((member) => ({ ...member, parent: entity.name }));
  return [entity, ...chosenMembers(item, [...scope.membersOf(entity.name), ...bundled], context)];
}

/** `module N` stands for each entity that is in scope both as `x` and as `N.x`. */
function exportsOfModule(item: Item, scope: TopScope, context: PassContext): Entity[] {
  if (!scope.qualifiers.includes(item.name)) {
    const guess = didYouMean(item.name, scope.qualifiers);
    context.error(
      item,
      "not-imported",
      `The module ${item.name} cannot be exported, because no import has that name.${guess}`,
    );
  }
  return scope
    .everything(item.name)
    .filter((entity) => scope.meanings(entity.word, namespaceOf(entity)).some((each) => keyOf(each) === keyOf(entity)));
}

function checkClashes(exports: readonly Entity[], context: PassContext): void {
  for (const namesakes of groupBy(exports, (each) => `${namespaceOf(each)} ${each.word}`).values()) {
    const mayShare = isOn(context.program, "DuplicateRecordFields") && namesakes.every(({ kind }) => kind === "field");
    const [, second] = namesakes;
    if (second && !mayShare)
      context.error(
        second,
        "conflicting-exports",
        `Two exports would be called \`${second.word}\`: ${namesakes.map(({ name }) => name).join(" and ")}.`,
      );
  }
}
