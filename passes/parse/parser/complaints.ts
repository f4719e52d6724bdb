/** Wording a parse error, with the likely cause where the tokens suggest one. */

import type { Token } from "../../../ir/parse/support/syntax.ts";
import { needsExtension } from "../../../ir/shared/extensions.ts";
import { isUnicodeSpelling } from "../lexer/words.ts";

/** By what was wanted, the token before and the token found. The first that fits is used. */
const HINTS: readonly { wanted?: RegExp; after?: string; found: RegExp; hint: string }[] = [
  { wanted: /^`->`/, found: /^=$/, hint: "A lambda or a `case` alternative has `->` where an equation has `=`." },
  { wanted: /^`=` after a guard/, found: /^->$/, hint: "An equation has `=` where a `case` alternative has `->`." },
  {
    wanted: /^`=` after the left/,
    found: /^->$/,
    hint: "If this is a signature, it needs two colons: `name :: type`.",
  },
  {
    wanted: /^`=` after the left/,
    found: /^:$/,
    hint: "As an argument, a pattern such as `(x:xs)` needs its parentheses.",
  },
  { wanted: /^`\]`/, found: /^=$/, hint: "In a comprehension, `<-` draws from a list and `==` compares." },
  {
    wanted: /^`\)`/,
    found: /^(\+\+|[-+*])$/,
    hint: "A pattern can take apart a constructor, such as `:`, but not the result of a function.",
  },
  { wanted: /^an expression/, after: "=", found: /^\|$/, hint: "Guards come before the `=`, and each has its own." },
  { wanted: /^an expression/, found: /^!$/, hint: "To negate a condition, use `not`." },
  {
    wanted: /^the end/,
    found: /^,$/,
    hint: "The types of a function's arguments are joined by `->`, and a tuple needs parentheses.",
  },
  { found: /^=$/, hint: "To compare, write `==`. To define a name in a `do` block, start with `let`." },
  { found: /^<-$/, hint: "It belongs in a `do` block, a guard or a list comprehension, after a pattern." },
  { found: /^where$/, hint: "A `where` belongs to an equation or a `case` alternative, not to an expression." },
  { found: /^import$/, hint: "Imports come before all other declarations." },
  {
    wanted: /name|pattern/,
    found: /^(class|data|default|in|instance|module|of|type)$/,
    hint: "That word is reserved.",
  },
];

/** `isCutOff` says that `found` is not part of the item being parsed, because of its indentation. */
export function whyUnexpected(
  wanted: string,
  previous: Token,
  found: Token,
  isCutOff: boolean,
): { code: string; message: string } {
  const missing = missingExtension(previous, found);
  if (missing && !isCutOff) return { code: "missing-extension", message: missing };
  return { code: "parse-error", message: `Expected ${wanted}, but ${whatHappened(wanted, previous, found, isCutOff)}` };
}

function missingExtension(previous: Token, found: Token): string | undefined {
  if (isUnicodeSpelling(found.text)) return needsExtension(`The symbol ${found.text}`, "UnicodeSyntax");
  if (found.text === "#" && found.spacing === "prefix")
    return needsExtension("A label such as `#name`", "OverloadedLabels");
  if (found.text === "#" && found.spacing) return needsExtension("A name or literal that ends in `#`", "MagicHash");
  if (previous.text === "(" && found.text === "#") return needsExtension("An unboxed tuple", "UnboxedTuples");
  return undefined;
}

function whatHappened(wanted: string, previous: Token, found: Token, isCutOff: boolean): string {
  if (found.kind === "end") return "the file ends here.";
  if (isCutOff)
    return `this line starts something new. Either line ${previous.span?.endLine} is unfinished, or this one should be indented further.`;
  const known = HINTS.find(
    (each) =>
      each.found.test(found.text) &&
      (each.wanted?.test(wanted) ?? !found.startsLine) &&
      (each.after ?? previous.text) === previous.text,
  );
  const hint =
    known?.hint ?? (found.startsLine && "Check that this line is indented as far as those that it belongs with.");
  return `found \`${found.text}\`.${hint ? ` ${hint}` : ""}`;
}
