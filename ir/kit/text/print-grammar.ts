/** A grammar as text. Each production is written the way its nodes are as S-expressions. */
import type { Field, Shape } from "../fields.ts";
import type { Grammar } from "../grammar.ts";
import { withArticle } from "../kit-error.ts";
import { checkLanguage, grammarOf, type Language } from "../language.ts";

export function printGrammar(language: Language): string {
  const grammar = grammarOf(language, "printGrammar");
  const rules = [...new Set([grammar.entry, ...grammar.sorts])].map(
    (sort) => `${sort}\n  = ${formsOf(grammar, sort).join("\n  | ")}`,
  );
  return `language ${grammar.name}, version ${language.version}\n\n${rules.join("\n\n")}\n`;
}

/** The productions that one language has and the other lacks. They need not be related through `extend`. */
export function printGrammarDiff(first: Language, second: Language): string {
  checkLanguage(second, "printGrammarDiff needs its second argument");
  const [before, after] = [grammarOf(first, "printGrammarDiff"), second.grammar];
  const changes = [...new Set([...after.sorts, ...before.sorts])].flatMap((sort) => {
    const [old, current] = [formsOf(before, sort), formsOf(after, sort)];
    const lines = [
      ...old.filter((form) => !current.includes(form)).map((form) => `- ${form}`),
      ...current.filter((form) => !old.includes(form)).map((form) => `+ ${form}`),
    ];
    return lines.length === 0 ? [] : [[sort, ...lines].join("\n")];
  });
  if (before.entry !== after.entry && after.sorts.has(before.entry))
    changes.unshift(`A program is now ${withArticle(after.entry)}.`);
  return `${before.name} → ${after.name}\n\n${changes.join("\n\n") || "The productions are the same."}\n`;
}

function formsOf({ inclusions, productions }: Grammar, sort: string): string[] {
  const own = [...productions.values()].filter((production) => production.sort === sort);
  return [
    ...inclusions.filter(({ outer }) => outer === sort).map(({ inner }) => inner),
    ...own.map(({ tag, fields }) => `(${[tag, ...fields.map(showField)].join(" ")})`),
  ];
}

function showField({ name, shape, fallback }: Field): string {
  if (shape.kind === "optional") return `${name}?:${showShape(shape.present)}`;
  return `${name}${fallback ? "?" : ""}:${showShape(shape)}`;
}

function showShape(shape: Shape): string {
  switch (shape.kind) {
    case "node":
      return shape.sort;
    case "list":
      return `[${showShape(shape.item)}]`;
    case "set":
      return `Set[${showShape(shape.item)}]`;
    case "tuple":
      return `Tuple[${shape.items.map(showShape).join(" ")}]`;
    case "optional":
      return `${showShape(shape.present)}|undefined`;
    case "record":
      return `{${shape.fields.map(showField).join(" ")}}`;
    case "dictionary":
    case "map":
      return `${shape.kind === "map" ? "Map" : ""}{${showShape(shape.key)} → ${showShape(shape.value)}}`;
    case "union":
      return shape.options.map(showShape).join("|");
    case "enum":
      return shape.choices.map(String).join("|");
    default:
      return shape.kind;
  }
}
