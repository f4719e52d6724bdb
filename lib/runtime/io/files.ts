/** Opening, closing and moving about in files. */
import { force, type Lazy } from "../kit/heap.ts";
import { SystemFailure, systemCall } from "../system-failure.ts";
import { packForSystem, packString, unpackString } from "../text.ts";
import type { List, Unit } from "../values.ts";
import { type Channel, forgetReadAhead, fs, newChannel, openChannels, refuse, requireOpen } from "./channel.ts";
import { writePending } from "./output.ts";

export { standardChannel } from "./channel.ts";

// In the order of IOMode's constructors.
const READ = 0;
const WRITE = 1;
const APPEND = 2;
const READ_WRITE = 3;

function flagsFor(mode: number): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_APPEND } = fs().constants;
  if (mode === READ) return O_RDONLY;
  return O_CREAT | (mode === READ_WRITE ? O_RDWR : O_WRONLY) | (mode === APPEND ? O_APPEND : 0);
}

export function openChannel(lazyPath: Lazy<List<number>>, lazyMode: Lazy<number>): Channel {
  const path = packForSystem(lazyPath, "openFile");
  const mode = force(lazyMode);
  const descriptor = systemCall("openFile", path, () => fs().openSync(path, flagsFor(mode)));
  const status = fs().fstatSync(descriptor);
  const identity = status.isFile() ? `${status.dev}:${status.ino}` : undefined;
  // One writer or many readers: otherwise writing a file would destroy what a lazy string has yet to read.
  const isLocked =
    identity && [...openChannels].some((other) => other.identity === identity && (other.writable || mode !== READ));
  if (isLocked || status.isDirectory()) {
    fs().closeSync(descriptor);
    if (isLocked) throw new SystemFailure("ResourceBusy", "openFile", path, "file is locked");
    throw new SystemFailure("InappropriateType", "openFile", path, "is a directory");
  }
  const channel = newChannel(descriptor, path, mode === READ || mode === READ_WRITE, mode !== READ);
  if (identity) {
    if (mode === WRITE) systemCall("openFile", path, () => fs().ftruncateSync(descriptor));
    channel.identity = identity;
    channel.position = mode === APPEND ? status.size : 0;
  }
  return channel;
}

/** Makes an empty file that only its owner can read, named like the template, and gives its path. */
export function createUniqueFile(folder: Lazy<List<number>>, template: Lazy<List<number>>): List<number> {
  const { join, parse } = process.getBuiltinModule("node:path");
  const { name, ext } = parse(packForSystem(template, "openTempFile"));
  const path = join(packForSystem(folder, "openTempFile"), `${name}${crypto.randomUUID()}${ext}`);
  fs().closeSync(systemCall("openTempFile", packString(folder), () => fs().openSync(path, "wx", 0o600)));
  return unpackString(path);
}

export function closeChannel(channel: Channel): Unit {
  if (channel.state === "closed") return 0;
  channel.state = "closed";
  openChannels.delete(channel);
  try {
    writePending(channel);
  } finally {
    // The standard descriptors belong to the whole process.
    if (channel.descriptor > 2) fs().closeSync(channel.descriptor);
  }
  return 0;
}

function settledPosition(channel: Channel, operation: string): number {
  requireOpen(channel, operation);
  writePending(channel);
  forgetReadAhead(channel);
  return channel.position ?? refuse(channel, operation, "handle is not seekable");
}

export const channelPosition = (channel: Channel): number => settledPosition(channel, "hGetPosn");

export function channelSize(channel: Channel): number {
  if (!channel.identity) throw new SystemFailure("InappropriateType", "hFileSize", channel.name, "not a regular file");
  settledPosition(channel, "hFileSize");
  return fs().fstatSync(channel.descriptor).size;
}

export function resizeChannel(channel: Channel, size: number): Unit {
  settledPosition(channel, "hSetFileSize");
  systemCall("hSetFileSize", channel.name, () => fs().ftruncateSync(channel.descriptor, size));
  return 0;
}

export function seekChannel(channel: Channel, position: number): Unit {
  settledPosition(channel, "hSeek");
  if (position < 0) throw new SystemFailure("InvalidArgument", "hSeek", channel.name, "Invalid argument");
  channel.position = position;
  return 0;
}
