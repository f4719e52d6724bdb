/**
 * After renaming, a name is one of:
 *
 *     Data.List.sort    global: the defining module, a dot, and the name
 *     xs, xs~2          local: unique within its top-level definition
 *     [] : () (,) ->    built-in syntax
 *
 * A global that the compiler made up has a `$` followed by a letter, as in `Main.$WPoint`.
 */
const QUALIFIER = /^(?:[\p{Lu}\p{Lt}][\p{L}\p{N}\p{M}_']*\.(?=.))+/u;

/** The module that defines a global. */
export function moduleOf(name: string): string | undefined {
  return name.includes(".") ? QUALIFIER.exec(name)?.[0].slice(0, -1) : undefined;
}

export function isGlobal(name: string): boolean {
  return name.includes(".") && QUALIFIER.test(name);
}

export function unqualified(name: string): string {
  return name.replace(QUALIFIER, "");
}

export function withoutNumber(name: string): string {
  return name.replace(/~\d+$/, "");
}

/** The name as the user wrote it, for messages. */
export function displayName(name: string): string {
  return withoutNumber(unqualified(name))
    .replace(/^\$pattern(?=.)/, "")
    .replace(/^\$sel:([^:]+):.*$/, "$1");
}

/** A global made up from another, in the same module: `derivedName("$W", "M.Point")` is "M.$WPoint". */
export function derivedName(prefix: string, name: string): string {
  const module = moduleOf(name);
  return `${module === undefined ? "" : `${module}.`}${prefix}${unqualified(name)}`;
}

/** These name the types and their constructors alike. */
export const ARROW = "->";
export const LIST = "[]";
export const NIL = "[]";
export const CONS = ":";
export const UNIT = "()";

export function tupleName(size: number): string {
  return `(${",".repeat(Math.max(size - 1, 0))})`;
}

export function unboxedTupleName(size: number): string {
  return size === 0 ? "(##)" : size === 1 ? "(#_#)" : `(#${",".repeat(size - 1)}#)`;
}

export function tupleShape(name: string): { readonly size: number; readonly unboxed: boolean } | undefined {
  const parts = name.startsWith("(") && /^\((#?)(,*|_)\1\)$/.exec(name);
  if (!parts) return undefined;
  const [, hash, inside] = parts;
  return { size: !inside ? 0 : inside === "_" ? 1 : inside.length + 1, unboxed: hash === "#" };
}

/** A variable that stands in for a faulty expression. It fits any type, so that inference can go on around it. */
export const HOLE = "_";
