/** Reads what print-sexp.ts writes. The grammar says what each position holds, so atoms need no type marks. */
import type { Field, Shape } from "../fields.ts";
import type { Grammar } from "../grammar.ts";
import type { Language } from "../language.ts";
import { didYouMean } from "../nearest.ts";
import type { AnyNode, Program, Syntax } from "../node.ts";
import { describeSort, describeViolation, verify } from "../verify.ts";
import { checkNesting } from "./nesting.ts";
import { SexpTokens } from "./sexp-tokens.ts";

/** Throws a ReadError unless the text is a valid program of the language. */
export function readSexp<L extends Syntax>(language: Language<L>, text: string): Program<L> {
  const tokens = new SexpTokens(text);
  const program = readProgram(language, tokens);
  if (tokens.current !== "") tokens.fail(`Expected the end of the text, but found ${tokens.found}.`);
  return program as never;
}

export function readProgram(language: Language, tokens: SexpTokens): AnyNode {
  checkNesting(tokens.text);
  const reader = new Reader(language.grammar, tokens);
  const program = reader.node(language.grammar.entry);
  const violation = verify(language, program);
  if (!violation) return program;
  let value: unknown = program;
  let offset = reader.offsets.get(value);
  for (const key of violation.path) {
    value = (value as Record<string | number, unknown> | undefined)?.[key];
    offset = reader.offsets.get(value) ?? offset;
  }
  return tokens.fail(`The program is not valid ${describeViolation(violation)}.`, offset);
}

class Reader {
  readonly offsets = new Map<unknown, number>();
  readonly #grammar: Grammar;
  readonly #tokens: SexpTokens;
  readonly #path: (string | number)[] = [];

  constructor(grammar: Grammar, tokens: SexpTokens) {
    this.#grammar = grammar;
    this.#tokens = tokens;
  }

  node(sort: string): AnyNode {
    const tokens = this.#tokens;
    const { offset } = tokens;
    if (!tokens.accept("(")) this.#expected(describeSort(this.#grammar, sort));
    const production = this.#grammar.productions.get(tokens.current);
    if (production?.sort !== sort) {
      const hint = production ? "" : didYouMean(tokens.current, this.#grammar.productions.keys());
      return this.#expected(describeSort(this.#grammar, sort), hint);
    }
    tokens.advance();
    const node = { tag: production.tag, ...this.#fields(production.fields, ")") };
    this.offsets.set(node, offset);
    return node;
  }

  #fields(fields: readonly Field[], close: string): Record<string, unknown> {
    const tokens = this.#tokens;
    const values: Record<string, unknown> = {};
    const isNamed = ({ shape }: Field): boolean => shape.kind === "optional" || shape.kind === "boolean";
    const awaited = fields.filter((field) => !isNamed(field));
    for (const { name, shape } of fields) if (shape.kind === "boolean") values[name] = false;
    while (awaited.length > 0 || !tokens.accept(close)) {
      const named = fields.find((field) => isNamed(field) && tokens.accept(`:${field.name}`));
      const field = named ?? awaited.shift();
      if (!field) return this.#expected([...fields.filter(isNamed).map(({ name }) => `:${name}`), close].join(" or "));
      values[field.name] = field.shape.kind === "boolean" || this.#under(field.name, field.shape);
    }
    return values;
  }

  #under(key: string | number, shape: Shape): unknown {
    this.#path.push(key);
    const value = this.#value(shape);
    this.#path.pop();
    return value;
  }

  #value(shape: Shape): unknown {
    const tokens = this.#tokens;
    switch (shape.kind) {
      case "node":
        return this.node(shape.sort);
      case "optional":
        return this.#value(shape.present);
      case "record":
        return tokens.accept("{") ? this.#fields(shape.fields, "}") : this.#expected("a record in { }");
      case "list": {
        if (!tokens.accept("[")) this.#expected("a list in [ ]");
        const items: unknown[] = [];
        while (!tokens.accept("]")) items.push(this.#under(items.length, shape.item));
        return items;
      }
      default: {
        const value = tokens.isAtom ? scalar(shape, tokens.unquoted()) : undefined;
        if (value === undefined) {
          this.#expected(shape.kind === "enum" ? `one of ${shape.choices.join(", ")}` : `a ${shape.kind}`);
        }
        tokens.advance();
        return value;
      }
    }
  }

  #expected(expected: string, hint = ""): never {
    const violation = describeViolation({ path: this.#path, expected, found: this.#tokens.found });
    return this.#tokens.fail(`The program is not valid ${violation}.${hint}`);
  }
}

function scalar(shape: Shape, text: string): unknown {
  switch (shape.kind) {
    case "enum":
      return shape.choices.includes(text) ? text : undefined;
    case "number":
      return /^-?\d/.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
    case "bigint":
      return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
    case "boolean":
      return text === "true" ? true : text === "false" ? false : undefined;
    default:
      return text;
  }
}
