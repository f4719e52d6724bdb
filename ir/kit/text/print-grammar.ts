/** A grammar as text. Each production is written the way its nodes are as S-expressions. */
import type { Field, Shape } from "../fields.ts";
import { type Grammar, productionsOf } from "../grammar.ts";
import type { Language } from "../language.ts";

export function printGrammar({ grammar, version }: Language): string {
  const rules = [...new Set([grammar.entry, ...grammar.sorts])].map(
    (sort) => `${sort}\n  = ${formsOf(grammar, sort).join("\n  | ")}`,
  );
  return `language ${grammar.name}, version ${version}\n\n${rules.join("\n\n")}\n`;
}

/** The productions that one language has and the other lacks. They need not be related through `extend`. */
export function printGrammarDiff({ grammar: before }: Language, { grammar: after }: Language): string {
  const changes = [...new Set([...after.sorts, ...before.sorts])].flatMap((sort) => {
    const [old, current] = [formsOf(before, sort), formsOf(after, sort)];
    const lines = [
      ...old.filter((form) => !current.includes(form)).map((form) => `- ${form}`),
      ...current.filter((form) => !old.includes(form)).map((form) => `+ ${form}`),
    ];
    return lines.length === 0 ? [] : [[sort, ...lines].join("\n")];
  });
  return `${before.name} → ${after.name}\n\n${changes.join("\n\n") || "The productions are the same."}\n`;
}

function formsOf(grammar: Grammar, sort: string): string[] {
  return productionsOf(grammar, sort).map(({ tag, fields }) => `(${[tag, ...fields.map(showField)].join(" ")})`);
}

function showField({ name, shape }: Field): string {
  return `${name}${shape.kind === "optional" ? "?" : ""}:${showShape(shape)}`;
}

function showShape(shape: Shape): string {
  switch (shape.kind) {
    case "node":
      return shape.sort;
    case "list":
      return `[${showShape(shape.item)}]`;
    case "optional":
      return showShape(shape.present);
    case "record":
      return `{${shape.fields.map(showField).join(" ")}}`;
    case "enum":
      return shape.choices.join("|");
    default:
      return shape.kind;
  }
}
