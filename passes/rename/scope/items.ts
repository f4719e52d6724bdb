/** What import lists and export lists have in common. */
import { unqualified } from "../../../ir/haskell/names.ts";
import { didYouMean } from "../../../ir/kit/nearest.ts";
import { type Entity, namespaceOf } from "../../../ir/rename/tables.ts";
import type { Item } from "../../../ir/surface/syntax.ts";
import type { Context } from "../../kit/context.ts";

export function fitsItem(entity: Entity, { namespace }: Item): boolean {
  return namespaceOf(entity) === (namespace === "type" ? "type" : "value");
}

/** Those of a type's or class's `members` that an item such as `T(A, B)` or `T(..)` asks for. */
export function chosenMembers(item: Item, members: readonly Entity[], context: Context): readonly Entity[] {
  if (item.all) return members;
  return item.members.map(unqualified).flatMap((wanted) => {
    const found = members.filter(({ word }) => word === wanted);
    if (found.length > 0) return found;
    const guess = didYouMean(
      wanted,
      members.map(({ word }) => word),
    );
    context.error(
      item,
      "not-a-member",
      `\`${item.name}\` has no visible constructor, field or method \`${wanted}\`.${guess}`,
    );
    return [];
  });
}
