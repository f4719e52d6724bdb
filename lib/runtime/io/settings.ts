/** Asking about a channel, and changing how it behaves. */
import { unpackString } from "../text.ts";
import type { Bool, List, Unit } from "../values.ts";
import { type Channel, refuse, requireOpen, UNBUFFERED } from "./channel.ts";
import { writePending } from "./output.ts";
import { isEchoing, setTerminalMode } from "./terminal.ts";

function ifOpen(channel: Channel, operation: string, answer: boolean): Bool {
  requireOpen(channel, operation);
  return answer ? 1 : 0;
}

export const channelName = (channel: Channel): List<number> => unpackString(channel.name);
export const isChannelOpen = (channel: Channel): Bool => (channel.state === "open" ? 1 : 0);
export const isChannelClosed = (channel: Channel): Bool => (channel.state === "closed" ? 1 : 0);
export const isChannelReadable = (channel: Channel): Bool => ifOpen(channel, "hIsReadable", channel.readable);
export const isChannelWritable = (channel: Channel): Bool => ifOpen(channel, "hIsWritable", channel.writable);
export const isChannelSeekable = (channel: Channel): Bool => ifOpen(channel, "hIsSeekable", channel.position !== null);
export const isChannelBinary = (channel: Channel): Bool => (channel.encoding === "latin1" ? 1 : 0);
export const isChannelTerminal = (channel: Channel): Bool => (channel.terminal ? 1 : 0);
export const isChannelEchoing = (channel: Channel): Bool => (channel.terminal && isEchoing() ? 1 : 0);
export const getBuffering = (channel: Channel): number => channel.buffering;

export function setBuffering(channel: Channel, buffering: number): Unit {
  if (channel.state === "closed") refuse(channel, "hSetBuffering", "handle is closed");
  writePending(channel);
  const isByKey = buffering === UNBUFFERED;
  if (channel.terminal && channel.readable && isByKey !== (channel.buffering === UNBUFFERED)) {
    setTerminalMode(channel.descriptor, "icanon", !isByKey);
  }
  channel.buffering = buffering;
  return 0;
}

export function setEcho(channel: Channel, echo: number): Unit {
  if (channel.terminal) setTerminalMode(channel.descriptor, "echo", echo !== 0);
  return 0;
}

export function setBinary(channel: Channel, binary: number): Unit {
  writePending(channel);
  channel.encoding = binary === 0 ? "utf8" : "latin1";
  channel.cutsToByte = binary !== 0;
  return 0;
}

export function setLatin1(channel: Channel): Unit {
  setBinary(channel, 1);
  channel.cutsToByte = false;
  return 0;
}

export function setNewlines(channel: Channel, readsReturns: number, writesReturns: number): Unit {
  writePending(channel);
  channel.readsReturns = readsReturns !== 0;
  channel.writesReturns = writesReturns !== 0;
  return 0;
}
