/** The settings of V8 under which compiled programs run. */

/**
 * Called just before the Worker is started.
 *
 * Lazy programs allocate fast, so the nursery starts large, unless the program is likely to be brief. The first full
 * collection is put off: it promotes the front cell of each stream, which then drags every later one after it.
 *
 * A still larger nursery costs a small program more to page in than it saves. But each collection scans the whole
 * stack, so a program that has grown large needs few of them, and only then may its nursery grow.
 *
 * With a large nursery, V8 aborts at its limit instead of ending the Worker. So `whenFull` is called just before that.
 */
export function configureEngine(isBrief: boolean, whenFull: () => void): void {
  const v8 = process.getBuiltinModule("node:v8");
  // Under a small --max-old-space-size, V8's limit comes first.
  const hasRoom = v8.getHeapStatistics().heap_size_limit > 1e9;
  const startsSmall = hasRoom && isBrief;
  v8.setFlagsFromString(`--min-semi-space-size=${startsSmall ? 2 : hasRoom ? 16 : 8} --initial-old-space-size=40`);
  // Making the Worker's heap resets a factor of 1, so it is set from here, again and again.
  setInterval(() => {
    const megabytes = process.memoryUsage.rss() / 2 ** 20;
    if (megabytes > 4096) whenFull();
    if (!startsSmall) v8.setFlagsFromString(`--semi-space-growth-factor=${hasRoom && megabytes > 256 ? 4 : 1}`);
  }, 30).unref();
}
