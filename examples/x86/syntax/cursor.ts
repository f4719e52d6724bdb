/** The parser's place among the tokens. */
import type { Span } from "lamina-nanopass";
import { SyntaxFault } from "./fault.ts";
import type { Token } from "./lexer.ts";

const END: Token = { tag: "Token", kind: "end", text: "" };

export class Cursor {
  readonly #tokens: readonly Token[];
  #position = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#position + ahead] ?? END;
  }

  next(): Token {
    this.#position++;
    return this.peek(-1);
  }

  /** Passes the token if it is this one. */
  accept(text: string): boolean {
    const isThere = this.peek().text === text;
    if (isThere) this.next();
    return isThere;
  }

  /** `purpose` goes on from "Expected `;`", as "to end the statement" does. */
  expect(text: string, purpose: string): void {
    if (this.accept(text)) return;
    // What is missing at the end of a line is missing there, and not where the next line starts.
    const [before, here] = [this.peek(-1).span, this.peek().span];
    const isAtLineEnd = before && here && before.endLine < here.line;
    this.fail(`\`${text}\` ${purpose}`, isAtLineEnd ? { ...before, column: before.endColumn } : here);
  }

  name(what: string): string {
    return this.peek().kind === "name" ? this.next().text : this.fail(what);
  }

  fail(expected: string, span = this.peek().span): never {
    const { kind, text } = this.peek();
    const found = kind === "end" ? "the end of the file" : `${kind === "keyword" ? "the keyword " : ""}\`${text}\``;
    throw new SyntaxFault(span, `Expected ${expected}, but found ${found}.`);
  }

  /** `(item, item, …)` */
  list<Item>(what: string, item: () => Item): Item[] {
    const items: Item[] = [];
    this.expect("(", `before the ${what}`);
    if (this.accept(")")) return items;
    do items.push(item());
    while (this.accept(","));
    this.expect(")", `or \`,\` among the ${what}`);
    return items;
  }

  /** From the start of `first` to the end of the last token that was passed. */
  spanFrom(first: Token): Span | undefined {
    const last = this.peek(-1).span;
    return first.span && last && { ...first.span, endLine: last.endLine, endColumn: last.endColumn };
  }
}
