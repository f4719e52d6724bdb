/** The state behind a Haskell Handle. */
import { SystemFailure } from "../system-failure.ts";

export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");

// In the order of BufferMode's constructors.
export const UNBUFFERED = 0;
const LINE_BUFFERED = 1;
export const BLOCK_BUFFERED = 2;

export interface Channel {
  readonly descriptor: number;
  readonly name: string;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly terminal: boolean;
  /** "semi-closed" once a lazy string owns the rest of the input. */
  state: "open" | "semi-closed" | "closed";
  buffering: number;
  encoding: "utf8" | "latin1";
  /** Whether a character beyond Latin-1 is written as its low byte, and not refused. */
  cutsToByte: boolean;
  /** Whether a line ends in CR LF, when read and when written. */
  readsReturns: boolean;
  writesReturns: boolean;
  /** Where in the file the next system call acts; null if the system keeps track. */
  position: number | null;
  /** Names the file itself, for locking. */
  identity: string | undefined;
  /** Text that is not yet written. */
  pending: string;
  /** Bytes read ahead, of which the first `consumed` are used up. */
  ahead: Buffer;
  consumed: number;
}

export const openChannels = new Set<Channel>();

export function newChannel(descriptor: number, name: string, readable: boolean, writable: boolean): Channel {
  const terminal = isTerminal(descriptor);
  const channel: Channel = {
    descriptor,
    name,
    readable,
    writable,
    terminal,
    state: "open",
    buffering: descriptor === 2 ? UNBUFFERED : terminal ? LINE_BUFFERED : BLOCK_BUFFERED,
    encoding: "utf8",
    cutsToByte: false,
    readsReturns: false,
    writesReturns: false,
    position: null,
    identity: undefined,
    pending: "",
    ahead: Buffer.alloc(0),
    consumed: 0,
  };
  openChannels.add(channel);
  return channel;
}

/** Asks the cheap question first, since loading node:tty takes milliseconds. */
function isTerminal(descriptor: number): boolean {
  return fs().fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
}

export const standardChannels: (Channel | undefined)[] = [];

export function standardChannel(descriptor: number): Channel {
  const name = descriptor === 0 ? "<stdin>" : descriptor === 1 ? "<stdout>" : "<stderr>";
  standardChannels[descriptor] ??= newChannel(descriptor, name, descriptor === 0, descriptor !== 0);
  return standardChannels[descriptor];
}

export function refuse(channel: Channel, operation: string, why: string): never {
  throw new SystemFailure("IllegalOperation", operation, channel.name, why);
}

export function requireOpen(channel: Channel, operation: string): void {
  if (channel.state !== "open") refuse(channel, operation, `handle is ${channel.state}`);
}

/** Gives back what was read ahead, so that `position` is where the program thinks it is. */
export function forgetReadAhead(channel: Channel): void {
  if (channel.position === null) return;
  channel.position -= channel.ahead.length - channel.consumed;
  channel.consumed = channel.ahead.length;
}
