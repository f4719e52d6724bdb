/** Wording a parse error, with the likely cause where the tokens suggest one. */
import { needsExtension } from "../../../ir/haskell/extensions.ts";
import type { Token } from "../../../ir/surface/syntax.ts";
import { isUnicodeSpelling } from "../lexer/words.ts";

const HINTS: ReadonlyMap<string, string> = new Map([
  ["=", "To compare, write `==`. To define a name in a `do` block, start with `let`."],
  ["<-", "It belongs in a `do` block, a guard or a list comprehension, after a pattern."],
  ["where", "A `where` belongs to an equation or a `case` alternative, not to an expression."],
  ["import", "Imports come before all other declarations."],
]);

/** `isCutOff` says that `found` is not part of the item being parsed, because of its indentation. */
export function whyUnexpected(
  wanted: string,
  previous: Token,
  found: Token,
  isCutOff: boolean,
): { code: string; message: string } {
  const missing = missingExtension(previous, found);
  if (missing && !isCutOff) return { code: "missing-extension", message: missing };
  return { code: "parse-error", message: `Expected ${wanted}, but ${whatHappened(found, isCutOff)}` };
}

function missingExtension(previous: Token, found: Token): string | undefined {
  if (isUnicodeSpelling(found.text)) return needsExtension(`The symbol ${found.text}`, "UnicodeSyntax");
  if (found.text === "#" && found.spacing === "prefix")
    return needsExtension("A label such as `#name`", "OverloadedLabels");
  if (found.text === "#" && found.spacing) return needsExtension("A name or literal that ends in `#`", "MagicHash");
  if (previous.text === "(" && found.text === "#") return needsExtension("An unboxed tuple", "UnboxedTuples");
  return undefined;
}

function whatHappened(found: Token, isCutOff: boolean): string {
  if (found.kind === "end") return "the file ends here.";
  if (isCutOff)
    return `line ${found.span?.line} starts something new. If it is meant to continue this, indent it further.`;
  const hint = found.startsLine
    ? "Check that this line is indented as far as those that it belongs with."
    : HINTS.get(found.text);
  return `found \`${found.text}\`.${hint ? ` ${hint}` : ""}`;
}
