/** Compiling Unicode's classes of characters takes longer than lexing a small module, and most sources need none. */

/** The lexer uses the other classes only beyond ASCII. */
const MEMBERS: Readonly<Record<string, string>> = { Lu: "A-Z", Ll: "a-z", L: "A-Za-z", N: "0-9" };

const versions = new WeakMap<RegExp, RegExp>();

/** An expression that matches as `expression` does in ASCII text. */
export function forAscii(expression: RegExp): RegExp {
  let version = versions.get(expression);
  if (!version) {
    const source = expression.source.replace(/\\p\{(\w+)\}/g, (_, name: string) => MEMBERS[name] ?? "");
    version = new RegExp(source, expression.flags);
    versions.set(expression, version);
  }
  return version;
}
