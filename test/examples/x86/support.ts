import { provide } from "lamina-nanopass";
import { pipeline } from "../../../examples/x86/pipeline.ts";
import { ALLOCATABLE } from "../../../examples/x86/support/registers.ts";
import { AvailableRegisters } from "../../../examples/x86/support/usage.ts";

export function compile(text, { registers = ALLOCATABLE.length, steps = pipeline, ...options } = {}) {
  const services = [provide(AvailableRegisters, ALLOCATABLE.slice(0, registers))];
  return steps.run({ tag: "Source", text }, { verify: true, services, ...options });
}
