/**
 * A small compilation is over before the code that V8 optimises for it could repay the work, so the optimising tier is
 * held back at first. The switch is for the whole process, and any thread may release it.
 */

/** After this long, the compilation is evidently not a small one. */
export const HOLD_MS = 900;

export function setOptimisingTier(isOn: boolean): void {
  process.getBuiltinModule("node:v8").setFlagsFromString(isOn ? "--turbofan" : "--no-turbofan");
}
