/** What import lists and export lists have in common. */

import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Item } from "../../../ir/parse/support/syntax.ts";
import { type Entity, namespaceOf } from "../../../ir/rename/support/tables.ts";
import { unqualified } from "../../../ir/shared/names.ts";
import type { Context } from "../../kit/context.ts";

export function fitsItem(entity: Entity, { namespace }: Item): boolean {
  return namespaceOf(entity) === (namespace === "type" ? "type" : "value");
}

/** Those of a type's or class's `members` that an item such as `T(A, B)` or `T(..)` asks for. */
export function namedMembers(item: Item, members: readonly Entity[]): readonly Entity[] {
  const wanted = item.members?.map(unqualified) ?? [];
  return item.all ? members : wanted.flatMap((name) => members.filter(({ word }) => word === name));
}

/** The same, with an error for each one that is not there. */
export function chosenMembers(item: Item, members: readonly Entity[], context: Context): readonly Entity[] {
  const words = members.map(({ word }) => word);
  for (const wanted of item.members?.map(unqualified) ?? []) {
    const message = `\`${item.name}\` has no visible constructor, field or method \`${wanted}\`.`;
    if (!words.includes(wanted)) context.error(item, "not-a-member", message + didYouMean(wanted, words));
  }
  return namedMembers(item, members);
}
