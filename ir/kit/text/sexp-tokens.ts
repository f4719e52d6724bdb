/** Splits S-expression text into brackets, keywords and atoms. A comment runs from `;` to the end of the line. */
import { ReadError, refuseUndecoded } from "./read-error.ts";

const BLANK = /\s+|;.*/y;
const TOKEN = /[()[\]{}]|#\d+[[{]|:?"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[^\s()[\]{}";]+/y;

export class SexpTokens {
  /** As written, with any quotes. Empty at the end of the text. */
  current = "";
  offset = 0;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
    this.advance();
  }

  get isAtom(): boolean {
    return /^[^()[\]{}:]/.test(this.current) && !this.isRanked;
  }

  /** A bracket that says which option of a union it opens, such as `#2[`. */
  get isRanked(): boolean {
    return /^#\d+[[{]$/.test(this.current);
  }

  /** Leaves the bracket as the current token. */
  takeRank(): number {
    const digits = this.current.slice(1, -1);
    this.offset += digits.length + 1;
    this.current = this.current.slice(-1);
    return Number(digits);
  }

  /** The current token, for a message. */
  get found(): string {
    return this.current === "" ? "the end of the text" : this.current.slice(0, 60);
  }

  advance(): void {
    this.offset += this.current.length;
    for (BLANK.lastIndex = this.offset; BLANK.test(this.text); ) this.offset = BLANK.lastIndex;
    TOKEN.lastIndex = this.offset;
    this.current = TOKEN.exec(this.text)?.[0] ?? "";
    if (this.current === "" && this.offset < this.text.length) this.fail("This string has no closing quote.");
    refuseUndecoded(this.text, this.offset, this.current);
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.advance();
    return true;
  }

  /** The text of the current atom, without its quotes. */
  unquoted(): string {
    try {
      return this.current.startsWith('"') ? JSON.parse(this.current) : this.current;
    } catch {
      return this.fail("This string has an escape or a control character that JSON does not allow.");
    }
  }

  fail(message: string, offset: number = this.offset): never {
    throw new ReadError(message, this.text, offset);
  }
}
