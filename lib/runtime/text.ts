/** Between JavaScript strings and Haskell's lists of code points. */
import { delay, force, type Lazy } from "./kit/heap.ts";
import { SystemFailure } from "./system-failure.ts";
import { cons, type List, type Whole } from "./values.ts";

type Text = List<number>;

/** How many cells are built at once: enough to pay for the thunk, few enough to die young. */
const CELLS_AT_ONCE = 256;

export function codeAt(text: string, at: number): number {
  const code = text.codePointAt(at);
  if (code === undefined) throw new Error(`A text of length ${text.length} has no character at ${at}.`);
  return code;
}

export const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

const startsPair = (text: string, at: number): boolean => codeAt(text, at) > 0xffff;

interface Unpacking {
  text: string;
  from: number;
  rest: Lazy<Text>;
}

function unpackSome({ text, from, rest }: Unpacking): Text {
  if (from === text.length) return force(rest);
  let to = Math.min(from + CELLS_AT_ONCE, text.length);
  if (startsPair(text, to - 1)) to++;
  let tail = to === text.length ? rest : delay(unpackSome, { text, from: to, rest });
  for (let at = to - 1; ; at--) {
    if (at > from && startsPair(text, at - 1)) at--;
    const cell = cons(codeAt(text, at), tail);
    if (at === from) return cell;
    tail = cell;
  }
}

export function unpackString(text: string): Text {
  return unpackSome({ text, from: 0, rest: 0 });
}

export function unpackChunk(text: Lazy<string>, rest: Lazy<Text>): Text {
  return unpackSome({ text: force(text), from: 0, rest });
}

/** Keeps the whole list alive while it works: for names and tokens, not for streams. */
export function packString(list: Lazy<Text>): string {
  let text = "";
  for (let cell = force(list); cell !== 0; cell = force(cell.b)) text += String.fromCodePoint(force(cell.a));
  return text;
}

/** For a path, an argument or a variable. The system takes UTF-8, which has no surrogates. */
export function packForSystem(list: Lazy<Text>, operation: string): string {
  const text = packString(list);
  for (let cell = force(list); cell !== 0; cell = force(cell.b)) {
    if (isSurrogate(force(cell.a))) {
      throw new SystemFailure(
        "InvalidArgument",
        operation,
        text.replace(/[\ud800-\udfff]/g, "\ufffd"),
        "invalid character",
      );
    }
  }
  return text;
}

/** For a text that is not empty. */
export function prependAscii(text: string, rest: Lazy<Text>): Text {
  let tail = rest;
  for (let at = text.length - 1; at > 0; at--) tail = cons(text.charCodeAt(at), tail);
  return cons(text.charCodeAt(0), tail);
}

export function showsInteger(n: Whole, rest: Lazy<Text>): Text {
  return prependAscii(String(n), rest);
}
