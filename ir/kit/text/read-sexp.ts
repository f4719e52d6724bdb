/** Reads what print-sexp.ts writes. The grammar says what each position holds, so atoms need no type marks. */
import type { Field, Shape } from "../fields.ts";
import { describeSort, type Grammar } from "../grammar.ts";
import { messageOf } from "../kit-error.ts";
import { grammarOf, type Language } from "../language.ts";
import { didYouMean } from "../nearest.ts";
import type { AnyNode, Program, Syntax } from "../node.ts";
import { partAt } from "../paths.ts";
import { describeViolation, verify } from "../verify.ts";
import { describeShape } from "../word-issue.ts";
import { isData, isFlag, isNamed, openerOf, optionsOpenedBy } from "./brackets.ts";
import { parseJson } from "./json.ts";
import { checkNesting } from "./nesting.ts";
import { checkText } from "./read-error.ts";
import { readScalar, word } from "./scalars.ts";
import { SexpTokens } from "./sexp-tokens.ts";

/** Throws a ReadError unless the text is a valid program of the language. */
export function readSexp<L extends Syntax>(language: Language<L>, text: string): Program<L> {
  grammarOf(language, "readSexp");
  checkText(text, "readSexp");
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
    value = partAt(value, key);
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

  /** Any form will do here. Whether it is of the right sort is for `verify` to say. */
  node(sort: string): AnyNode {
    const tokens = this.#tokens;
    const { offset } = tokens;
    if (!tokens.accept("(")) this.#expected(describeSort(this.#grammar, sort));
    const { productions } = this.#grammar;
    const production = productions.get(tokens.unquoted());
    if (!production) {
      return this.#expected(describeSort(this.#grammar, sort), didYouMean(tokens.current, productions.keys()));
    }
    tokens.advance();
    const node = { tag: production.tag, ...this.#fields(production.fields, ")") };
    this.offsets.set(node, offset);
    return node;
  }

  #fields(fields: readonly Field[], close: string): Record<string, unknown> {
    const tokens = this.#tokens;
    const values: Record<string, unknown> = {};
    const keyword = ({ name }: Field): string => `:${word(name)}`;
    const awaited = fields.filter((field) => !isNamed(field));
    for (const field of fields)
      if (isFlag(field) || field.fallback) values[field.name] = field.fallback ? field.fallback() : false;
    while (awaited.length > 0 || !tokens.accept(close)) {
      const named = fields.find((field) => isNamed(field) && tokens.accept(keyword(field)));
      const field = named ?? awaited.shift();
      if (!field) return this.#expected([...fields.filter(isNamed).map(keyword), close].join(" or "));
      const { name, shape } = field;
      values[name] = isFlag(field) || this.#under(name, shape.kind === "optional" ? shape.present : shape);
    }
    return values;
  }

  #under(key: string | number, shape: Shape): unknown {
    this.#path.push(key);
    const value = shape.kind === "node" ? this.node(shape.sort) : this.#value(shape);
    this.#path.pop();
    return value;
  }

  #value(shape: Shape): unknown {
    const tokens = this.#tokens;
    if (isData(shape)) return this.#data();
    if (shape.kind === "node") return this.node(shape.sort);
    const opener = openerOf(shape);
    if (opener && !tokens.accept(opener)) {
      this.#expected(`${describeShape(shape, this.#grammar)} in ${opener === "[" ? "[ ]" : "{ }"}`);
    }
    switch (shape.kind) {
      case "record":
        return this.#fields(shape.fields, "}");
      case "list":
        return this.#items(shape.item);
      case "set":
        return new Set(this.#items(shape.item));
      case "tuple": {
        const items = shape.items.map((item, i) => this.#under(i, item));
        return tokens.accept("]") ? items : this.#expected("]");
      }
      case "dictionary":
        return Object.fromEntries(this.#entries({ kind: "string", schema: shape.key.schema }, shape.value));
      case "map":
        return this.#entries(shape.key, shape.value);
      default:
        return tokens.isAtom ? this.#scalar(shape) : this.#option(shape);
    }
  }

  #items(item: Shape): unknown[] {
    const items: unknown[] = [];
    while (!this.#tokens.accept("]")) items.push(this.#under(items.length, item));
    return items;
  }

  #entries(keyShape: Shape, valueShape: Shape): Map<unknown, unknown> {
    const tokens = this.#tokens;
    const entries = new Map<unknown, unknown>();
    while (!tokens.accept("}")) {
      const { offset, found } = tokens;
      const key = this.#value(keyShape);
      if (entries.has(key)) tokens.fail(`The key ${found} stands here a second time.`, offset);
      entries.set(key, this.#under(String(key), valueShape));
    }
    return entries;
  }

  #option(union: Shape): unknown {
    const tokens = this.#tokens;
    const rank = tokens.isRanked ? tokens.takeRank() : 1;
    const option = optionsOpenedBy(union, tokens.current)[rank - 1];
    return option ? this.#value(option) : this.#expected(describeShape(union, this.#grammar));
  }

  #scalar(shape: Shape): unknown {
    const tokens = this.#tokens;
    const scalar = readScalar(shape, tokens.unquoted(), tokens.current.startsWith('"'));
    if (!scalar) return this.#expected(describeShape(shape, this.#grammar));
    tokens.advance();
    return scalar.value;
  }

  #data(): unknown {
    const tokens = this.#tokens;
    const json = tokens.isAtom ? tokens.unquoted() : "";
    let value: unknown;
    try {
      value = parseJson(json);
    } catch (thrown) {
      this.#expected("JSON in a string", ` ${messageOf(thrown)}`);
    }
    tokens.advance();
    return value;
  }

  #expected(expected: string, hint = ""): never {
    const violation = describeViolation({ path: this.#path, expected, found: this.#tokens.found });
    return this.#tokens.fail(`The program is not valid ${violation}.${hint}`);
  }
}
