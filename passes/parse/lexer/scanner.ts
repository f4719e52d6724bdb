/** A place in a text, which moves forward by regular expressions and keeps count of lines and columns. */
import type { Span } from "../../../ir/kit/node.ts";
import type { Context } from "../../kit/context.ts";
import { forAscii } from "./ascii.ts";

export interface Position {
  readonly offset: number;
  readonly line: number;
  /** In code points, with a tab stop every 8. */
  readonly column: number;
}

const TAB_STOP = 8;

export class Scanner {
  readonly #text: string;
  readonly #isAscii: boolean;
  readonly #context: Context;
  #offset = 0;
  #line = 1;
  #column = 1;

  constructor(text: string, context: Context) {
    this.#text = text;
    this.#isAscii = !/[\u0080-\uffff]/.test(text);
    this.#context = context;
  }

  /** The next UTF-16 unit, or "" at the end. */
  get next(): string {
    return this.#text.charAt(this.#offset);
  }

  position(): Position {
    return { offset: this.#offset, line: this.#line, column: this.#column };
  }

  /** Matches a sticky expression here, without moving. */
  look(expression: RegExp): RegExpExecArray | null {
    const fitting = this.#isAscii ? forAscii(expression) : expression;
    fitting.lastIndex = this.#offset;
    return fitting.exec(this.#text);
  }

  take(expression: RegExp): RegExpExecArray | null {
    const found = this.look(expression);
    if (found) this.skip(found[0].length);
    return found;
  }

  skip(length: number): void {
    for (const end = this.#offset + length; this.#offset < end; this.#offset++) {
      const unit = this.#text.charCodeAt(this.#offset);
      const endsSurrogatePair = unit >= 0xdc00 && unit <= 0xdfff;
      if (unit === 10) {
        this.#line++;
        this.#column = 1;
      } else if (!endsSurrogatePair) {
        this.#column += unit === 9 ? TAB_STOP - ((this.#column - 1) % TAB_STOP) : 1;
      }
    }
  }

  since({ line, column }: Position): Span {
    return { line, column, endLine: this.#line, endColumn: this.#column };
  }

  textSince({ offset }: Position): string {
    return this.#text.slice(offset, this.#offset);
  }

  /** After a fault in one word, the words that follow cannot be trusted, so this ends the pass. */
  fail(start: Position, message: string, code = "lexical-error"): never {
    return this.#context.abort({ span: this.since(start) }, code, message);
  }
}
