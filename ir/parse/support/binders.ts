/** The names that patterns and declarations bind. These go by shape, so they serve every language up to Elaborated. */
import type { AnyNode, Span } from "../../kit/node.ts";

export interface Binder {
  readonly name: string;
  readonly span?: Span | undefined;
}

export interface AnyPattern extends AnyNode {
  readonly name?: string;
  readonly pattern?: AnyPattern;
  readonly args?: readonly AnyPattern[];
  readonly items?: readonly AnyPattern[];
  readonly fields?: readonly AnyPattern[];
  readonly first?: AnyPattern;
  readonly rest?: readonly { readonly operand: AnyPattern }[];
}

/** From left to right. */
export function variablesOf(patterns: readonly AnyPattern[]): Binder[] {
  const found: Binder[] = [];
  const visit = ({ tag, name, span, pattern, args, items, fields, first, rest }: AnyPattern): void => {
    if (name !== undefined && (tag === "PVar" || tag === "PAs" || tag === "PNPlusK")) found.push({ name, span });
    const inner = pattern ?? first;
    if (inner) visit(inner);
    (args ?? items ?? fields ?? rest?.map(({ operand }) => operand))?.forEach(visit);
  };
  patterns.forEach(visit);
  return found;
}

interface AnyBinding extends AnyNode {
  readonly name?: string;
  readonly pattern?: AnyPattern;
}

/** A binding has a name, or else a pattern. */
export function bindersOf({ name, span, pattern }: AnyBinding): Binder[] {
  return name === undefined ? variablesOf(pattern ? [pattern] : []) : [{ name, span }];
}

interface AnyDecl extends AnyBinding {
  readonly names?: readonly string[];
  readonly group?: { readonly bindings: readonly AnyBinding[] };
  readonly methods?: readonly AnyBinding[];
  readonly body?: unknown;
}

/** An instance goes by the names of its methods. */
export function namesDefinedBy(decl: AnyDecl): readonly string[] {
  const bindings = decl.group?.bindings ?? (decl.tag === "Instance" ? decl.methods : undefined) ?? [decl];
  return decl.names ?? bindings.flatMap(bindersOf).map(({ name }) => name);
}
