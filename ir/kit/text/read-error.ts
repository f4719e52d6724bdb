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
