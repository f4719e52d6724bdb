/** The settings of V8 under which compiled programs run. */

/**
 * Only a Worker can be given a stack for recursion a million calls deep. A larger nursery would cost more to page in
 * than it saves, and a smaller one promotes too much.
 */
export const workerLimits = { stackSizeMb: 2000, maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 4096 } as const;

/**
 * Lazy programs allocate fast, so the nursery starts large. The first full collection is put off too: it promotes
 * the front cell of each stream, and that dead cell then drags every later one into the old generation.
 */
export const engineFlags = "--min-semi-space-size=8 --initial-old-space-size=64";

/** GHC's exit status when the heap is exhausted. */
export const OUT_OF_MEMORY = 251;
