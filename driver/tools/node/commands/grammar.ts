import { Option } from "commander";
import { jsonSchemaOf } from "../../../../ir/kit/json-schema.ts";
import type { Language } from "../../../../ir/kit/language.ts";
import { printGrammar, printGrammarDiff } from "../../../../ir/kit/text/print-grammar.ts";
import type { Pipeline } from "../../../kit/pipeline.ts";
import { UsageError } from "../../../kit/step.ts";
import { argumentOf, Exit, type Subcommand } from "../cli/command.ts";

export const grammar: Subcommand = {
  name: "grammar",
  summary: "show a language's productions",
  example: ({ language }) => `lamina grammar ${language} --diff`,
  declare: (command) =>
    command
      .argument("<LANGUAGE>", "one of the languages that `lamina passes` names")
      .addOption(
        new Option("--diff [OTHER]", "how it differs from OTHER, or from the language before it").conflicts(
          "jsonSchema",
        ),
      )
      .option("--json-schema", "the JSON Schema of its programs"),
  perform(command, { terminal, project }) {
    const { pipeline } = project.compiler;
    const { diff, jsonSchema } = command.opts<{ diff?: string | true; jsonSchema?: boolean }>();
    const language = pipeline.language(argumentOf(command));
    if (jsonSchema) terminal.out(`${JSON.stringify(jsonSchemaOf(language), null, 2)}\n`);
    else if (!diff) terminal.out(printGrammar(language));
    else
      terminal.out(
        printGrammarDiff(diff === true ? languageBefore(pipeline, language) : pipeline.language(diff), language),
      );
    return Exit.success;
  },
};

function languageBefore(pipeline: Pipeline, language: Language): Language {
  const entering = pipeline.steps.find(({ pass }) => pass.to === language && pass.from !== language);
  if (entering) return entering.pass.from;
  throw new UsageError(
    `${language.grammar.name} is the first language. Name another to compare it with: --diff OTHER.`,
  );
}
