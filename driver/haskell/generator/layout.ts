/** Writes each block in the layout that it asks for, or in braces where nothing would end it. */
import type { Layout } from "./code.ts";

export type Token = string | { readonly kind: "next-item" } | { readonly layout: Layout; readonly tokens: Token[] };

/** These cannot continue an item, so they close an implicit block by the Report's parse-error rule. */
const CLOSER = /^([)\]]| (in|then|else|of) )/;

export function layOut(tokens: readonly Token[], margin: string): string {
  let text = margin;

  function write(inside: readonly Token[], separator: string): void {
    inside.forEach((token, index) => {
      if (typeof token === "string") text += token;
      else if ("kind" in token) text += separator;
      else if (token.tokens.length === 0) text += "{}";
      else writeBlock(token.tokens, endsBlock(inside[index + 1], separator) ? token.layout : "braces");
    });
  }

  function writeBlock(inside: readonly Token[], layout: Layout): void {
    const column = [...text.slice(text.lastIndexOf("\n") + 1)].length;
    if (layout === "braces") text += "{ ";
    write(inside, layout === "aligned" ? `\n${" ".repeat(column)}` : "; ");
    if (layout === "braces") text += " }";
  }

  write(tokens, `\n${margin}`);
  return text;
}

function endsBlock(next: Token | undefined, separator: string): boolean {
  if (next === undefined) return true;
  return typeof next === "string" ? CLOSER.test(next) : separator.startsWith("\n");
}
