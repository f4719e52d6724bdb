import { haskell } from "../../../driver/haskell/compiler.ts";
import { compileSource } from "../../../driver/tools/scripts.ts";
import { interpret, interpreterOf } from "../../../ir/kit/interpreter.ts";

/** The program after each step that changed it, from the first language that has an interpreter. */
export function stagesOf(text, { input, fuel = 1_000_000, until = "bounce-tail-calls", ...options } = {}) {
  const stages = [];
  const observe = ({ step, before, after }) => {
    const isNew = after !== before || step.pass.from !== step.pass.to;
    if (after && isNew && interpreterOf(step.pass.to))
      stages.push({ step: step.name, language: step.pass.to, program: after });
  };
  const { program, reports, services } = compileSource(haskell, text, { ...options, until, observe });
  if (!program) throw new Error(reports.map(({ message }) => message).join("\n"));
  return stages.map((stage) => ({
    ...stage,
    services,
    run: (changed = stage.program) => interpret(stage.language, changed, { input, fuel, services: services(changed) }),
  }));
}

export function lastStageOf(text, until, options = {}) {
  return stagesOf(text, { flags: ["-O0"], until, ...options }).at(-1);
}
