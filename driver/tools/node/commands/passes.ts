import type { Step } from "../../../kit/step.ts";
import { Exit, type Subcommand } from "../cli/command.ts";

export const passes: Subcommand = {
  name: "passes",
  summary: "list the passes, in order",
  example: () => "lamina passes --json",
  declare: (command) => command.option("--json", "print [{name, from, to, summary}]"),
  perform(command, { terminal, project }) {
    const steps = project.compiler.pipeline.passes;
    terminal.out(command.opts().json ? `${JSON.stringify(steps.map(asJson), null, 2)}\n` : asTable(steps));
    return Exit.success;
  },
};

function asJson({ pass: { name, from, to, summary } }: Step): Record<string, string> {
  return { name, from: from.grammar.name, to: to.grammar.name, summary };
}

function asTable(steps: readonly Step[]): string {
  const width = Math.max(...steps.map(({ name }) => name.length));
  const rows = steps.map(({ name, stage, pass }, i) => {
    const heading = stage === steps[i - 1]?.stage ? "" : `${stage}\n`;
    const change = pass.from === pass.to ? "" : ` → ${pass.to.grammar.name}`;
    return `${heading}  ${name.padEnd(width)}  ${pass.summary}${pass.optional ? " (optional)" : ""}${change}\n`;
  });
  return rows.join("");
}
