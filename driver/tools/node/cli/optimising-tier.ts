/** How hard V8 tries to optimise. Its compiler competes with ours for the processor. The setting is the process's. */

const FLAGS = {
  /** A small compilation is over before optimised code could repay the work of making it. */
  none: "--no-turbofan --no-turbo-inlining",
  /** The passes call each other through tables of cases, where inlining costs much and gains little. */
  modest: "--turbofan --no-turbo-inlining",
  /** V8's own setting, for the user's program. */
  full: "--turbofan --turbo-inlining",
} as const;

export type Tier = keyof typeof FLAGS;

/** After this long, the compilation is evidently not a small one. */
const SMALL_SECONDS = 0.5;

let current: Tier = "full";

export function setOptimisingTier(effort: Tier): void {
  if (effort !== current) process.getBuiltinModule("node:v8").setFlagsFromString(FLAGS[effort]);
  current = effort;
}

export function raiseOptimisingTierIfDue(): void {
  if (current === "none" && process.uptime() > SMALL_SECONDS) setOptimisingTier("modest");
}
