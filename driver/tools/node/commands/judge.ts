import { showSetAside, showVerdict, type Verdict } from "../../judge/verdict.ts";
import { Exit, type Subcommand } from "../cli/command.ts";
import { declareJudgeOptions, numberLike, ordersOf, runCommandFor } from "../judge/options.ts";
import type { JudgeOptions } from "../judge/protocol.ts";

interface Options extends JudgeOptions {
  readonly seed: number;
  readonly programs?: number;
  readonly json?: boolean;
}

const wholeNumber = numberLike(/^\d{1,15}$/, "a whole number");

export const judge: Subcommand = {
  name: "judge",
  summary: "look for a small program that shows a pass of yours, or the compiler itself, to be wrong",
  example: ({ pass }) => `lamina judge --use ${pass}=my-pass.ts`,
  compiles: true,
  declare: (command) =>
    declareJudgeOptions(command.argument("[FILE...]", "programs of your own, to try first"), "search", 20)
      .option("--seed <N>", "chooses the random programs", wholeNumber, 1)
      .option("--programs <N>", "the most programs to try, besides the FILEs", wholeNumber)
      .option("--json", "print {verdict, tried, pass, program, expected, actual} and more"),
  async perform(command, invocation) {
    const { terminal, project } = invocation;
    const options = command.opts<Options>();
    if (options.supervised) {
      const [{ obey }, core] = await Promise.all([import("../judge/supervised.ts"), import("../../judge/judge.ts")]);
      return obey<Options>(project, (court, inquiry, { files, options: { seed, seconds, programs } }) =>
        core.judge(court, { ...inquiry, files, seed, seconds, programs }),
      );
    }
    const { supervise } = await import("../judge/supervise.ts");
    const outcome = await supervise<Verdict>(["judge"], ordersOf(command, invocation), invocation);
    if ("status" in outcome) return outcome.status;
    const verdict = outcome.result;
    const { name, generator } = project.compiler;
    if (!generator) terminal.err(`${name} has no generator, so no random programs were tried.\n`);
    terminal.err(showSetAside(verdict));
    const absent = { pass: null, program: null, expected: null, actual: null };
    const asJson = { verdict: verdict.verdict, tried: verdict.tried, ...absent };
    terminal.out(
      options.json
        ? `${JSON.stringify(Object.assign(asJson, verdict), null, 2)}\n`
        : showVerdict(verdict, runCommandFor(options)),
    );
    return verdict.verdict === "wrong" ? Exit.faultyInput : Exit.success;
  },
};
