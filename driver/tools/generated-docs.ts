/** The pages of a manual that are made from the pipeline. */
import type { Language } from "../../ir/kit/language.ts";
import { printGrammar, printGrammarDiff } from "../../ir/kit/text/print-grammar.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import type { Step } from "../kit/step.ts";

const GENERATED = "Generated from the code by";
const NOTICE = `${GENERATED} \`lamina docs\`.`;

export function isGenerated(page: string): boolean {
  return page.includes(GENERATED);
}

/** By file name. */
export function generatedDocs(pipeline: Pipeline): Record<string, string> {
  return { "passes.md": passesPage(pipeline), "languages.md": languagesPage(pipeline) };
}

const page = (blocks: readonly string[]): string => `${blocks.join("\n\n")}\n`;
const fenced = (text: string): string => `\`\`\`text\n${text.trimEnd()}\n\`\`\``;
const languageLink = ({ grammar: { name } }: Language): string => `[${name}](languages.md#${name.toLowerCase()})`;

function passesPage({ passes, steps }: Pipeline): string {
  const describe = ({ name, stage, pass }: Step, i: number): string[] => {
    const runs = steps.filter((step) => step.pass.name === name).length;
    const facts = [
      [...new Set([pass.from, pass.to])].map(languageLink).join(" → "),
      ...(pass.optional ? ["optional"] : []),
      ...(runs > 1 ? [`runs ${runs} times`] : []),
    ];
    return [
      ...(stage === passes[i - 1]?.stage ? [] : [`## Stage: ${stage}`]),
      `### ${name}`,
      `${pass.summary} (${facts.join("; ")})`,
      ...(pass.rule ? [fenced(pass.rule)] : []),
    ];
  };
  return page([
    "# Passes",
    `The ${passes.length} passes, in the order of their first run. A program means the same without an optional pass.\n${NOTICE}`,
    ...passes.flatMap(describe),
  ]);
}

function languagesPage({ languages, steps }: Pipeline): string {
  const describe = (language: Language): string[] => {
    const heading = `## ${language.grammar.name}`;
    const maker = steps.find(({ pass }) => pass.to === language && pass.from !== language)?.pass;
    if (!maker) return [heading, "The compiler's input.", fenced(printGrammar(language))];
    const [whole, changes] = [printGrammar(language), printGrammarDiff(maker.from, language)];
    return [
      heading,
      `Version ${language.version}, made by [${maker.name}](passes.md#${maker.name}).`,
      fenced(changes.length < whole.length ? changes : whole),
    ];
  };
  return page([
    "# Languages",
    `The ${languages.length} languages, in order. Each is shown whole or as its changes to the one before, whichever is shorter.\n\`lamina grammar LANGUAGE\` prints any of them whole. ${NOTICE}`,
    "A production is `(Tag field:shape …)`. `[x]` is a list, `{…}` a record, `a|b` a choice, and `field?` may be absent.",
    ...languages.flatMap(describe),
  ]);
}
