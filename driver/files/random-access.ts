import { openSync, readSync } from "node:fs";

/** Neighbouring pieces are often wanted together, and a call to the system costs more than a few pages do. */
const BLOCK = 16_384;

/** Reads pieces of a UTF-8 file. The file stays open, so replacing it meanwhile does no harm. */
export function randomAccess(file: string): (offset: number, size: number) => string {
  const descriptor = openSync(file, "r");
  const blocks = new Map<number, Buffer>();
  return (offset, size) => {
    const start = offset - (offset % BLOCK);
    const end = offset + size - start;
    let block = blocks.get(start);
    if (!block || block.length < end) {
      block = Buffer.allocUnsafe(Math.max(end, BLOCK));
      block = block.subarray(0, readSync(descriptor, block, 0, block.length, start));
      blocks.set(start, block);
    }
    return block.toString("utf8", offset - start, end);
  };
}
