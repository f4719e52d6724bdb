import { openSync, readSync } from "node:fs";

/** Fresh memory costs more to page in than a call to the system does, so every read goes through this. */
let scratch = Buffer.allocUnsafe(2 ** 16);

/** Reads pieces of a UTF-8 file. The file stays open, so replacing it meanwhile does no harm. */
export function randomAccess(file: string): (offset: number, size: number) => string {
  const descriptor = openSync(file, "r");
  return (offset, size) => {
    if (size > scratch.length) scratch = Buffer.allocUnsafe(size);
    return scratch.toString("utf8", 0, readSync(descriptor, scratch, 0, size, offset));
  };
}
