/**
 * A small compilation is over before the code that V8 optimises for it could repay the work, so the optimising tier is
 * held back at first. The switch is for the whole process.
 */

/** After this long, the compilation is evidently not a small one. */
const HOLD_SECONDS = 0.9;

let isHeld = false;

function setHeld(held: boolean): void {
  if (held !== isHeld) process.getBuiltinModule("node:v8").setFlagsFromString(held ? "--no-turbofan" : "--turbofan");
  isHeld = held;
}

export const holdOptimisingTier = (): void => setHeld(true);
export const releaseOptimisingTier = (): void => setHeld(false);

export function releaseOptimisingTierIfDue(): void {
  if (process.uptime() > HOLD_SECONDS) setHeld(false);
}
