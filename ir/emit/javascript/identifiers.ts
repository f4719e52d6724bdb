/**
 * Haskell names as JavaScript identifiers. Distinct names stay distinct, and none can be a reserved word, a
 * JavaScript global or a name of the runtime:
 *
 *     x  ⇒  x$      x~2  ⇒  x$2      Data.List.sort  ⇒  Data_List_sort      the runtime's force  ⇒  $force
 */
const ESCAPES: Readonly<Record<string, string>> = {
  ".": "_",
  _: "$_",
  $: "$S",
  ";": "$$",
  "'": "$p",
  "#": "$h",
  "@": "$a",
};

const known = new Map<string, string>();

function escaped(name: string): string {
  let text = known.get(name);
  text ??= name.replace(/~(?=\d)|[^A-Za-z0-9]/gu, (character, offset: number) => {
    if (character === "~" && /\d/.test(name[offset + 1] ?? "")) return "$";
    return ESCAPES[character] ?? `$u${character.codePointAt(0)}u`;
  });
  known.set(name, text);
  return text;
}

export function globalIdentifier(name: string): string {
  return escaped(name);
}

export function localIdentifier(name: string): string {
  const text = escaped(name);
  return /\$\d+$/.test(text) ? text : `${text}$`;
}

export function runtimeIdentifier(name: string): string {
  return `$${escaped(name)}`;
}

/** a, b, … z but for t, which holds the tag; then f25, f26, … */
export function fieldIdentifier(position: number): string {
  return "abcdefghijklmnopqrsuvwxyz"[position] ?? `f${position}`;
}

/** It also escapes what would end a line, or a script element around the program. */
export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
