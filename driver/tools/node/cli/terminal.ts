/** Where a command's words go. Writes are synchronous, so they keep their order with those of a running program. */
import { writeSync } from "node:fs";
import { codeOf } from "../files/system-errors.ts";

export interface Terminal {
  out(text: string): void;
  err(text: string): void;
}

export const systemTerminal: Terminal = { out: (text) => writeAll(1, text), err: (text) => writeAll(2, text) };

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (thrown) {
      // A reader such as `head` has seen enough.
      if (codeOf(thrown) === "EPIPE") return;
      if (codeOf(thrown) !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
