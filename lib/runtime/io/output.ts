/** Writing text to channels. */
import { SystemFailure, systemCall } from "../system-failure.ts";
import { isSurrogate } from "../text.ts";
import type { Unit } from "../values.ts";
import {
  BLOCK_BUFFERED,
  type Channel,
  forgetReadAhead,
  fs,
  refuse,
  requireOpen,
  standardChannels,
  UNBUFFERED,
} from "./channel.ts";

const BLOCK_SIZE = 8192;
/** GHC's size, which decides how much of a string that fails midway is printed. */
const DRAFT_SIZE = 2047;
const NEWLINE = 10;

export function writePending(channel: Channel): void {
  if (channel.pending === "") return;
  const bytes = Buffer.from(
    channel.writesReturns ? channel.pending.replaceAll("\n", "\r\n") : channel.pending,
    channel.encoding,
  );
  channel.pending = "";
  for (let done = 0; done < bytes.length; ) {
    const write = (): number => fs().writeSync(channel.descriptor, bytes, done, bytes.length - done, channel.position);
    const count = systemCall("hFlush", channel.name, write);
    done += count;
    if (channel.position !== null) channel.position += count;
  }
}

/** So that a prompt appears before its answer is awaited, and an error after the output that led to it. */
export function writeStandardOutput(): void {
  const stdout = standardChannels[1];
  if (stdout) writePending(stdout);
}

function prepareToWrite(channel: Channel, operation: string): void {
  requireOpen(channel, operation);
  if (!channel.writable) refuse(channel, operation, "handle is not open for writing");
  if (channel.descriptor === 2) writeStandardOutput();
  forgetReadAhead(channel);
}

export function flushChannel(channel: Channel): Unit {
  prepareToWrite(channel, "hFlush");
  writePending(channel);
  return 0;
}

const LAST_BYTE = 0xff;

/** A surrogate has no UTF-8. Two of them must not be let through, to come out as the one character that they spell. */
function canWrite({ encoding, cutsToByte }: Channel, code: number): boolean {
  return code <= LAST_BYTE || (encoding === "utf8" ? !isSurrogate(code) : cutsToByte);
}

function characterOf(channel: Channel, code: number, operation: string): string {
  if (code <= LAST_BYTE) return String.fromCharCode(code);
  if (!canWrite(channel, code))
    throw new SystemFailure("InvalidArgument", operation, channel.name, "invalid character");
  return String.fromCodePoint(channel.encoding === "utf8" ? code : code & LAST_BYTE);
}

export function putCharacter(channel: Channel, code: number): Unit {
  prepareToWrite(channel, "hPutChar");
  channel.pending += characterOf(channel, code, "hPutChar");
  const isDue = channel.buffering === UNBUFFERED || (code === NEWLINE && channel.buffering !== BLOCK_BUFFERED);
  if (isDue || channel.pending.length >= BLOCK_SIZE) writePending(channel);
  return 0;
}

/** The part of one `hPutStr` that has not reached its channel. */
export interface Draft {
  readonly channel: Channel;
  text: string;
}

export function startDraft(channel: Channel): Draft {
  prepareToWrite(channel, "hPutStr");
  return { channel, text: "" };
}

export function extendDraft(draft: Draft, code: number): Unit {
  const { channel } = draft;
  if (channel.buffering === UNBUFFERED) {
    // Nothing may be lost, but only a terminal is worth a system call for each character.
    channel.pending += characterOf(channel, code, "hPutChar");
    if (channel.terminal || code === NEWLINE || channel.pending.length >= BLOCK_SIZE) writePending(channel);
    return 0;
  }
  if (draft.text.length >= DRAFT_SIZE || !canWrite(channel, code)) commitDraft(draft);
  draft.text += characterOf(channel, code, "commitBuffer");
  return code === NEWLINE && channel.buffering !== BLOCK_BUFFERED ? commitDraft(draft) : 0;
}

export function commitDraft(draft: Draft): Unit {
  const { channel, text } = draft;
  requireOpen(channel, "hPutStr");
  channel.pending += text;
  draft.text = "";
  const isDue = channel.buffering === UNBUFFERED || (channel.buffering !== BLOCK_BUFFERED && text.endsWith("\n"));
  if (isDue || channel.pending.length >= BLOCK_SIZE) writePending(channel);
  return 0;
}
