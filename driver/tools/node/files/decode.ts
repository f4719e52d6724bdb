/** Turns a file's bytes into text, however an editor saved them. */
import { isUtf8 } from "node:buffer";
import { InputError } from "../../report.ts";

export interface Decoded {
  /** Without a byte-order mark, and with every line ending as \n. */
  readonly text: string;
  /** Gives new text the file's own encoding and line endings. */
  readonly encode: (text: string) => Buffer;
}

const VALID_UTF8 =
  /(?:[\xc2-\xdf]|\xe0(?=[\xa0-\xbf])[\x80-\xbf]|[\xe1-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]|[\x80-\xff]/g;

export function decode(bytes: Buffer, file: string): Decoded {
  const order = bytes.length < 2 ? 0 : bytes.readUInt16BE(0);
  const isWide = (order === 0xfffe || order === 0xfeff) && bytes.length % 2 === 0;
  const swapped = (wide: Buffer): Buffer => (order === 0xfeff ? Buffer.from(wide).swap16() : wide);
  const raw = isWide ? swapped(bytes).toString("utf16le") : decodeUtf8(bytes);
  if (raw.includes("\0")) {
    const seemsWide =
      /^(?:[^\0]\0){4}|^(?:\0[^\0]){4}/.test(raw) || raw.startsWith("\ufeff\0") || raw.startsWith("\0\0");
    const message = seemsWide
      ? "This file seems to be in UTF-32, or in UTF-16 without a byte-order mark. Save it as UTF-8."
      : "This is a binary file, not text.";
    throw new InputError({ code: "not-text", file, message });
  }
  const encode = (text: string): Buffer => {
    const saved =
      (raw.startsWith("\ufeff") ? "\ufeff" : "") + (raw.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
    return isWide ? swapped(Buffer.from(saved, "utf16le")) : encodeUtf8(saved);
  };
  return { text: raw.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n"), encode };
}

/**
 * A byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF, which no valid text holds. So a Latin-1
 * comment does no harm, and the lexer can refuse such a byte anywhere else instead of guessing what it means.
 */
function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes
    .toString("latin1")
    .replace(VALID_UTF8, (run) =>
      run.length > 1 ? Buffer.from(run, "latin1").toString("utf8") : String.fromCharCode(0xdc00 + run.charCodeAt(0)),
    );
}

function encodeUtf8(text: string): Buffer {
  const pieces = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    pieces.map((piece, i) => (i % 2 ? Buffer.of(piece.charCodeAt(0) - 0xdc00) : Buffer.from(piece))),
  );
}
