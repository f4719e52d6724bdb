import { describe, KitError } from "../kit-error.ts";

/** Text that is not what its reader expects. Lines and columns count from 1. */
export class ReadError extends Error {
  readonly line: number;
  readonly column: number;

  constructor(message: string, text: string, offset: number) {
    super(message);
    const lines = text.slice(0, offset).split("\n");
    this.line = lines.length;
    this.column = (lines.at(-1) ?? "").length + 1;
  }
}

export function checkText(text: unknown, caller: string): void {
  if (typeof text !== "string") throw new KitError(`${caller} reads a string, but was given ${describe(text)}.`);
}

/** The printers escape a lone surrogate, so a bare one stands for a byte that could not be decoded. */
export function refuseUndecoded(text: string, start: number, piece: string): void {
  const at = piece.search(/\p{Surrogate}/u);
  if (at >= 0) throw new ReadError("The text here is not UTF-8. Save the file as UTF-8.", text, start + at);
}
