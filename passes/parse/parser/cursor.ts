/**
 * The parser's place among the tokens. Its one trick is the margin: a token that starts a line at or left of the
 * margin is hidden behind an "end" token, so the item being parsed stops there. layout.ts moves the margin.
 */

import type { Node, Program, Span } from "../../../ir/kit/node.ts";
import { type Expr, spanning, type Token } from "../../../ir/parse/support/syntax.ts";
import type { Surface } from "../../../ir/parse/surface.ts";
import type { Tokens } from "../../../ir/parse/tokens.ts";
import { isOn, needsExtension, needsUnsupported } from "../../../ir/shared/extensions.ts";
import { Aborted, type Context, type Located } from "../../kit/context.ts";
import { isCloser, pairBrackets } from "./brackets.ts";
import { whyUnexpected } from "./complaints.ts";

const END: Token = { tag: "Token", kind: "end", text: "", indent: 0, startsLine: true };

/** Thrown once a fault has been reported, to give up on the declaration that has it. */
export class GaveUp extends Aborted {}

/** Where the grammar comes round to itself. A rule reaches these through the cursor, so no two files need each other. */
export interface Recursion {
  readonly expression: (cursor: Cursor) => Expr;
  readonly localBlock: (cursor: Cursor) => Node<Surface, "Group">[];
}

export class Cursor {
  readonly #file: Program<Tokens>;
  readonly #context: Context;
  readonly #recursion: Recursion;
  readonly #partners: ReadonlyMap<number, number>;
  #position = 0;
  #margin = 0;
  /** The position of a token that is on the margin but not hidden, because it starts the current item. */
  #admitted = -1;

  constructor(file: Program<Tokens>, context: Context, recursion: Recursion) {
    this.#file = file;
    this.#context = context;
    this.#recursion = recursion;
    this.#partners = pairBrackets(file.tokens, context);
  }

  expression(): Expr {
    return this.#recursion.expression(this);
  }

  /** The declarations after `let` or `where`. */
  localBlock(): Node<Surface, "Group">[] {
    return this.#recursion.localBlock(this);
  }

  get margin(): number {
    return this.#margin;
  }

  withMargin<T>(margin: number, work: () => T): T {
    const outer = this.#margin;
    this.#margin = margin;
    try {
      return work();
    } finally {
      this.#margin = outer;
    }
  }

  /** The next token, hidden or not. */
  get upcoming(): Token {
    return this.#file.tokens[this.#position] ?? END;
  }

  get previous(): Token {
    return this.#file.tokens[this.#position - 1] ?? END;
  }

  admit(): void {
    this.#admitted = this.#position;
  }

  peek(ahead = 0): Token {
    const position = this.#position + ahead;
    const token = this.#file.tokens[position] ?? END;
    return token.startsLine && token.indent <= this.#margin && position !== this.#admitted ? END : token;
  }

  /** The token after the partner of the bracket that comes next. */
  peekPastBrackets(): Token {
    return this.peek((this.#partners.get(this.#position) ?? Number.POSITIVE_INFINITY) - this.#position + 1);
  }

  /** Whether a `wanted` token comes, outside brackets, before the item ends and before any token that `stops`. */
  finds(wanted: (token: Token) => boolean, stops: (token: Token) => boolean): boolean {
    for (let position = this.#position; ; position = (this.#partners.get(position) ?? position) + 1) {
      const token = this.peek(position - this.#position);
      if (wanted(token)) return true;
      if (token.kind === "end" || token.text === ";" || isCloser(token) || stops(token)) return false;
    }
  }

  next(): Token {
    const token = this.upcoming;
    this.#position++;
    return token;
  }

  at(text: string): boolean {
    return this.peek().text === text;
  }

  accept(text: string): Token | undefined {
    return this.at(text) ? this.next() : undefined;
  }

  expect(text: string, purpose = ""): Token {
    return this.accept(text) ?? this.expected(`\`${text}\`${purpose && ` ${purpose}`}`);
  }

  /** One or more. */
  separatedBy<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** None or more, as long as one `starts`. */
  many<T>(starts: (cursor: Cursor) => boolean, item: (cursor: Cursor) => T): T[] {
    const items: T[] = [];
    while (starts(this)) items.push(item(this));
    return items;
  }

  /** Items between brackets, with commas between them. As the Report says, braces suspend layout. */
  list<T>(open: string, close: string, item: () => T): T[] {
    const opener = this.expect(open);
    return this.withMargin(open === "{" ? 0 : this.#margin, () => {
      const items = this.at(close) ? [] : this.separatedBy(",", item);
      this.close(opener, close);
      return items;
    });
  }

  close(opener: Token, text: string): void {
    if (this.accept(text)) return;
    this.expected(
      `\`${text}\` to close the \`${opener.text}\` at line ${opener.span?.line}, column ${opener.span?.column}`,
    );
  }

  /** From `start` to the last token that was read. */
  since(start: Located): Span | undefined {
    return spanning(start ?? {}, this.previous);
  }

  has(extension: string): boolean {
    return isOn(this.#file, extension);
  }

  /** Parsing goes on as if the extension were on. */
  require(extension: string, what: string, at: Located = this.peek()): void {
    if (!this.has(extension)) this.#context.error(at, "missing-extension", needsExtension(what, extension));
  }

  unsupported(extension: string, what: string): never {
    return this.fail(this.peek(), needsUnsupported(what, extension), "unsupported");
  }

  expected(what: string): never {
    const isCutOff = this.peek().kind === "end";
    const { code, message } = whyUnexpected(what, this.previous, this.upcoming, isCutOff);
    return this.fail(this.upcoming.kind === "end" && this.#position > 0 ? this.previous : this.upcoming, message, code);
  }

  fail(at: Located, message: string, code = "parse-error"): never {
    this.#context.error(at, code, message);
    throw new GaveUp(message);
  }
}
