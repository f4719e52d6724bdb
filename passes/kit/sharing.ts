/**
 * A case often rebuilds its node from the very same parts. Keeping the old node instead lets the nodes above it stay
 * too, and whatever has been remembered about them.
 */

/** Enough for a node, a list in it, and the nodes in the list. What lies deeper was shared when it was walked. */
const DEPTH = 3;

type Parts = Readonly<Record<string, unknown>>;

export function isRebuilt(fresh: unknown, old: unknown, depth: number = DEPTH): boolean {
  if (fresh === old) return fresh !== 0 || Object.is(fresh, old);
  if (depth === 0 || typeof fresh !== "object" || typeof old !== "object" || !fresh || !old) return false;
  if (Array.isArray(fresh)) {
    if (!Array.isArray(old) || fresh.length !== old.length) return false;
    for (let i = 0; i < fresh.length; i++)
      if (!Object.is(fresh[i], old[i]) && !isRebuilt(fresh[i], old[i], depth - 1)) return false;
    return true;
  }
  for (const key in fresh) {
    const part = (fresh as Parts)[key];
    const oldPart = (old as Parts)[key];
    if ((part !== oldPart || part === 0) && !isRebuilt(part, oldPart, depth - 1)) return false;
  }
  // A field that the case dropped must go, even if it held nothing: the next language may not declare it.
  for (const key in old) if (!(key in fresh)) return false;
  return depth === DEPTH || haveSameKeys(fresh, old);
}

/** Below the node itself, an object may be a table whose order counts, or a Map, which `for … in` does not see into. */
function haveSameKeys(fresh: object, old: object): boolean {
  if (Object.getPrototypeOf(fresh) !== Object.prototype || Object.getPrototypeOf(old) !== Object.prototype)
    return false;
  const oldKeys = Object.keys(old);
  return Object.keys(fresh).every((key, i) => key === oldKeys[i]);
}
