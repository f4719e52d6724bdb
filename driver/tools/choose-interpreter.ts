/** For `run --interpret`: how far a program is compiled before an interpreter takes over. */
import { interpreterOf } from "../../ir/kit/interpreter.ts";
import type { Dump } from "../../ir/kit/text/dump.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import { UsageError } from "../kit/step.ts";
import type { Input } from "./job.ts";

/** A dump that can be interpreted stays as it is. Anything else goes on to the last language that can. */
export function stepsToInterpreter(input: Input, remaining: Pipeline): Pipeline {
  const last = remaining.steps.findLast(({ pass }) => interpreterOf(pass.to));
  const stays = !last || (input.syntax !== undefined && interpreterOf(input.language));
  return stays ? remaining.while(() => false) : remaining.until(last.name);
}

/** The language that the steps end in. */
export function languageToInterpret(input: Input, steps: Pipeline, whole: Pipeline): Dump["language"] {
  const language = steps.steps.at(-1)?.pass.to ?? input.language;
  if (interpreterOf(language)) return language;
  const others = whole.languages.filter(interpreterOf).map(({ grammar }) => grammar.name);
  const advice = others.length > 0 ? ` These have one: ${others.join(", ")}.` : "";
  throw new UsageError(`${language.grammar.name} has no interpreter.${advice}`);
}
