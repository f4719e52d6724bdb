/** Reading text from channels. */
import { pause, SystemFailure, systemCall } from "../system-failure.ts";
import { codeAt, unpackString } from "../text.ts";
import { type Bool, just, type List, type Maybe, type Unit } from "../values.ts";
import { type Channel, fs, refuse, requireOpen } from "./channel.ts";
import { closeChannel } from "./files.ts";
import { writePending, writeStandardOutput } from "./output.ts";

const READ_SIZE = 32768;
/** Small, so that the thunk for the next chunk dies young. An old one would drag all the later text into old age. */
const CHUNK_SIZE = 1024;
const NEWLINE = 10;
const RETURN = 13;

const unread = (channel: Channel): number => channel.ahead.length - channel.consumed;

/** Reads further ahead. False at the end of the file. */
function readMore(channel: Channel, operation: string): boolean {
  if (channel.descriptor === 0) writeStandardOutput();
  const kept = unread(channel);
  // Growing with what is kept makes a very long line cost linear time.
  const bytes = Buffer.allocUnsafe(kept + Math.max(kept, READ_SIZE));
  channel.ahead.copy(bytes, 0, channel.consumed);
  const read = (): number => fs().readSync(channel.descriptor, bytes, kept, bytes.length - kept, channel.position);
  const count = systemCall(operation, channel.name, read);
  if (channel.position !== null) channel.position += count;
  channel.ahead = bytes.subarray(0, kept + count);
  channel.consumed = 0;
  return count > 0;
}

const hasInput = (channel: Channel, operation: string): boolean => unread(channel) > 0 || readMore(channel, operation);

function prepareToRead(channel: Channel, operation: string): void {
  requireOpen(channel, operation);
  if (!channel.readable) refuse(channel, operation, "handle is not open for reading");
  writePending(channel);
}

function requireInput(channel: Channel, operation: string): void {
  prepareToRead(channel, operation);
  if (!hasInput(channel, operation)) throw new SystemFailure("EOF", operation, channel.name);
}

function peekText(channel: Channel, byteCount: number): string {
  const text = channel.ahead.toString(channel.encoding, channel.consumed, channel.consumed + byteCount);
  return channel.readsReturns ? text.replaceAll("\r\n", "\n") : text;
}

function takeText(channel: Channel, byteCount: number): string {
  const text = peekText(channel, byteCount);
  channel.consumed += byteCount;
  return text;
}

/** How many bytes make up the character that starts at this offset. */
function widthAt(channel: Channel, offset: number): number {
  const byte = channel.ahead.readUInt8(offset);
  if (byte === RETURN && channel.readsReturns) return (channel.ahead[offset + 1] ?? NEWLINE) === NEWLINE ? 2 : 1;
  return channel.encoding === "latin1" || byte < 0xc0 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/** Waits for the whole of the next character, and gives its width. */
function completeCharacter(channel: Channel, operation: string): number {
  while (unread(channel) < widthAt(channel, channel.consumed)) {
    if (!readMore(channel, operation)) return unread(channel);
  }
  return widthAt(channel, channel.consumed);
}

export function isAtEnd(channel: Channel): Bool {
  prepareToRead(channel, "hIsEOF");
  return hasInput(channel, "hIsEOF") ? 0 : 1;
}

/** Whether a read would not block. Node cannot poll, so this tries one through a second descriptor that never waits. */
function hasArrived(channel: Channel): boolean {
  if (unread(channel) > 0 || fs().fstatSync(channel.descriptor).isFile()) return true;
  let descriptor: number | undefined;
  try {
    descriptor = fs().openSync(`/dev/fd/${channel.descriptor}`, fs().constants.O_RDONLY | fs().constants.O_NONBLOCK);
    const bytes = Buffer.allocUnsafe(READ_SIZE);
    channel.ahead = bytes.subarray(0, fs().readSync(descriptor, bytes));
    channel.consumed = 0;
    return true;
  } catch (error) {
    // Where there is no second descriptor to be had, the caller's own read must wait.
    return !(error instanceof Error && "code" in error && error.code === "EAGAIN");
  } finally {
    if (descriptor !== undefined) fs().closeSync(descriptor);
  }
}

export function awaitInput(channel: Channel, milliseconds: number): Bool {
  prepareToRead(channel, "hWaitForInput");
  writeStandardOutput();
  for (const deadline = Date.now() + milliseconds; milliseconds >= 0 && !hasArrived(channel); pause()) {
    if (Date.now() >= deadline) return 0;
  }
  requireInput(channel, "hWaitForInput");
  return 1;
}

export function getCharacter(channel: Channel): number {
  requireInput(channel, "hGetChar");
  return codeAt(takeText(channel, completeCharacter(channel, "hGetChar")), 0);
}

export function peekCharacter(channel: Channel): number {
  requireInput(channel, "hLookAhead");
  return codeAt(peekText(channel, completeCharacter(channel, "hLookAhead")), 0);
}

export function getLine(channel: Channel): List<number> {
  requireInput(channel, "hGetLine");
  do {
    const end = channel.ahead.indexOf(NEWLINE, channel.consumed);
    if (end >= 0) return unpackString(takeText(channel, end + 1 - channel.consumed).slice(0, -1));
  } while (readMore(channel, "hGetLine"));
  return unpackString(takeText(channel, unread(channel)));
}

export function startContents(channel: Channel): Unit {
  prepareToRead(channel, "hGetContents");
  channel.state = "semi-closed";
  return 0;
}

/** Some of the whole characters that have arrived. At the end of the file, closes it. */
export function nextChunk(channel: Channel): Maybe<string> {
  if (channel.state === "closed") refuse(channel, "hGetContents", "delayed read on closed handle");
  if (!hasInput(channel, "hGetContents")) return closeChannel(channel);
  const firstWidth = completeCharacter(channel, "hGetContents");
  const end = Math.min(channel.ahead.length, channel.consumed + CHUNK_SIZE);
  const cutOff = [end - 3, end - 2, end - 1].find(
    (at) => at >= channel.consumed + firstWidth && at + widthAt(channel, at) > end,
  );
  return just(takeText(channel, (cutOff ?? end) - channel.consumed));
}
