/** A terminal's echo and line editing. A worker thread cannot reach them, so `stty` does. */

type Mode = "echo" | "icanon";

/** The modes that the program has switched off, each with its terminal's descriptor. */
const switchedOff = new Map<Mode, number>();

export function setTerminalMode(descriptor: number, mode: Mode, isOn: boolean): void {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  spawnSync("stty", [isOn ? mode : `-${mode}`], { stdio: [descriptor, "ignore", "ignore"] });
  if (isOn) switchedOff.delete(mode);
  else switchedOff.set(mode, descriptor);
}

export const isEchoing = (): boolean => !switchedOff.has("echo");

export function restoreTerminal(): void {
  for (const [mode, descriptor] of switchedOff) setTerminalMode(descriptor, mode, true);
}
