/** An import becomes a view of a module's exports, not a copy of them: a name is looked up only when it is used. */

import { didYouMean } from "../../ir/kit/nearest.ts";
import type { Node } from "../../ir/kit/node.ts";
import type { Item } from "../../ir/parse/support/syntax.ts";
import { Gathered } from "../../ir/rename/gathered.ts";
import { Imported } from "../../ir/rename/imported.ts";
import { type Entity, exportTable, keyOf, memberTable } from "../../ir/rename/support/tables.ts";
import { unqualified } from "../../ir/shared/names.ts";
import type { Context } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";
import { chosenMembers, fitsItem, namedMembers } from "./scope/items.ts";

type Import = Node<Gathered, "Import">;

export const resolveImports = definePass({
  name: "resolve-imports",
  from: Gathered,
  to: Imported,
  summary: "Loads the imported modules, and finds what each import list stands for.",
  rule: "import M (T(..))   ⇒   import M as M (type M.T, M.A, M.B)",
  cases: {
    Module: ({ importList, ...module }, context) => {
      const views = importList.map((each) => viewOf(each, context));
      return { ...module, imports: [...new Set(views.map((view) => view.module))], views };
    },
  },
});

function viewOf(declaration: Import, context: Context): Node<Imported, "View"> {
  const { module, qualified, alias, hiding, items, span } = declaration;
  const failure = context.use(Imports).load(module);
  if (failure) context.error(declaration, failure.code, failure.message);
  const listed = failure ? [] : (items ?? []).flatMap((item) => entitiesOf(item, declaration, context)).map(keyOf);
  return { tag: "View", module, qualifier: alias ?? module, qualified, hiding: hiding || !items, listed, span };
}

function entitiesOf(item: Item, { module, hiding }: Import, context: Context): Entity[] {
  const imports = context.use(Imports);
  const named = imports.findIn(exportTable, module, item.name) ?? [];
  // A bare `C` hides a constructor too, though it could not import one.
  const found = named.filter((entity) => fitsItem(entity, item) || (hiding && !item.members));
  if (found.length === 0 && !hiding) {
    const owner = named.find(({ parent }) => parent)?.parent;
    const hint = owner
      ? ` It is a constructor, which is imported with its type: \`${unqualified(owner)}(${item.name})\`.`
      : named.length > 0
        ? ` It is a pattern synonym, which is imported as \`pattern ${item.name}\`.`
        : didYouMean(item.name, imports.keysIn(exportTable, module));
    context.error(
      item,
      "not-exported",
      `The module ${module} exports no ${item.namespace === "type" ? "type or class " : ""}\`${item.name}\`.${hint}`,
    );
  }
  const membersOf = (parent: Entity): readonly Entity[] => imports.findIn(memberTable, module, parent.name) ?? [];
  // Hiding what is not there does no harm.
  const choose = (members: readonly Entity[]): readonly Entity[] =>
    hiding ? namedMembers(item, members) : chosenMembers(item, members, context);
  return found.flatMap((entity) => [entity, ...choose(membersOf(entity))]);
}
