type Group<Item> = [Item, ...Item[]];

/** Groups keep the order of their first items. An item without a key is in no group. */
export function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | undefined,
): Map<string, Group<Item>> {
  const groups = new Map<string, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function classify<Item>(items: readonly Item[], keyOf: (item: Item) => string): Group<Item>[] {
  return [...groupBy(items, keyOf).values()];
}
