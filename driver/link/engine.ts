/** The settings of V8 under which compiled programs run. */

/** Only a Worker can be given a stack for recursion a million calls deep. */
export const workerLimits = { stackSizeMb: 2000, maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 4096 } as const;

/** Lazy programs allocate fast and keep little, so the nursery starts large. */
export const engineFlags = "--min-semi-space-size=32";
