import type { Subcommand } from "../cli/command.ts";

const ACTIONS = `
Actions:
  list [--json]                           the labs that come with the compiler
  start LAB DIR                           make a working folder
  test DIR [--watch] [--seed N]           run the tests in a working folder
  grade DIR -o FILE [--lab LAB] [--seed N]
                                          grade with the lab's own tests, in Gradescope's format
  check LAB [--seed N]                    see that the built-in pass gets full marks, and the starter does not
  bundle LAB -o DIR [--seed N]            write an autograder for Gradescope

LAB is the name of a lab that comes with the compiler, or the path of a lab folder.`;

export const lab: Subcommand = {
  name: "lab",
  summary: "write a pass as an exercise, and test or grade it",
  example: () => "lamina lab start LAB my-lab",
  ignoresConfig: true,
  declare: (command) =>
    command
      .argument("<ACTION>", "list, start, test, grade, check or bundle")
      .argument("[ARGS...]")
      .option("--json", "list the labs as JSON")
      .option("--watch", "test again whenever a file changes")
      .option("--seed <N>", "draw other random inputs")
      .option("--lab <LAB>", "the lab to grade by, whatever the folder says")
      .option("-o, --output <PATH>", "where to write")
      .addHelpText("after", ACTIONS),
  async perform(command, invocation) {
    // Loaded late, so that no other command waits for the graders.
    const { performAction } = await import("../labs/actions.ts");
    return performAction(command.args, command.opts(), invocation);
  },
};
