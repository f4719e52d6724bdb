/** The settings of V8 under which compiled programs run. */

/** Only a Worker can be given a stack for recursion a million calls deep. */
export const workerLimits = { stackSizeMb: 2000, maxYoungGenerationSizeMb: 192, maxOldGenerationSizeMb: 4096 } as const;

/** GHC's exit status when the heap is exhausted. */
export const OUT_OF_MEMORY = 251;

/**
 * Called just before the Worker is started. Built programs carry its text, so it uses nothing from outside itself.
 *
 * Lazy programs allocate fast, so the nursery starts large. The first full collection is put off: it promotes the front
 * cell of each stream, and that dead cell then drags every later one into the old generation.
 *
 * A still larger nursery costs a small program more to page in than it saves. But each collection scans the whole
 * stack, so a program that has grown large needs few of them, and only then may its nursery grow.
 *
 * An unoptimised program is taken to be brief. Its nursery starts small, and grows as V8 sees fit.
 */
export function configureEngine(isBrief: boolean): void {
  const v8 = process.getBuiltinModule("node:v8");
  if (isBrief) {
    v8.setFlagsFromString("--min-semi-space-size=2 --initial-old-space-size=64");
    return;
  }
  v8.setFlagsFromString("--min-semi-space-size=16 --semi-space-growth-factor=1 --initial-old-space-size=64");
  const watch = setInterval(() => {
    if (process.memoryUsage.rss() < 256e6) return;
    v8.setFlagsFromString("--semi-space-growth-factor=4");
    clearInterval(watch);
  }, 50).unref();
}
