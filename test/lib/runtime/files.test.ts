import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import * as prim from "../../../lib/runtime/primitives.ts";

const [READ, WRITE, APPEND, READ_WRITE] = [0, 1, 2, 3];
const folder = mkdtempSync(join(tmpdir(), "lamina-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

const open = (path: string, mode: number) => prim.openChannel(prim.unpackString(path), mode);

function fileWith(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function write(channel, text: string) {
  const draft = prim.startDraft(channel);
  for (const c of text) prim.extendDraft(draft, c.codePointAt(0));
  prim.commitDraft(draft);
}

function failureOf(action: () => unknown) {
  try {
    return action();
  } catch (thrown) {
    return `${thrown.operation}: ${thrown.description}`;
  }
}

test("characters survive the edges of reads", () => {
  const text = "é😀€x".repeat(20_000);
  const channel = open(fileWith("wide", text), READ);
  prim.startContents(channel);
  let found = "";
  for (let chunk = prim.nextChunk(channel); chunk !== 0; chunk = prim.nextChunk(channel)) found += chunk.a;
  expect(found).toBe(text);
  expect(prim.isChannelClosed(channel)).toBe(1);
});

test("CR LF is read as one character, even at the edge of a read, and written as two", () => {
  const path = fileWith("returns", "");
  const text = `\r${"ab\n\r.".repeat(20_000)}\r`;
  const output = open(path, WRITE);
  prim.setNewlines(output, 0, 1);
  write(output, text);
  prim.closeChannel(output);
  expect(readFileSync(path, "utf8")).toBe(text.replaceAll("\n", "\r\n"));

  const input = open(path, READ);
  prim.setNewlines(input, 1, 0);
  let found = String.fromCodePoint(...[1, 2, 3, 4].map(() => prim.getCharacter(input)));
  found += `${prim.packString(prim.getLine(input))}\n`;
  prim.startContents(input);
  for (let chunk = prim.nextChunk(input); chunk !== 0; chunk = prim.nextChunk(input)) found += chunk.a;
  expect(found).toBe(text);
});

test.runIf(process.platform === "linux")("an empty pipe is not ready, and asking loses no input", () => {
  const path = join(folder, "pipe");
  execFileSync("mkfifo", [path]);
  const channel = open(path, READ_WRITE);
  expect(prim.awaitInput(channel, 0)).toBe(0);
  writeFileSync(path, "x");
  expect([prim.awaitInput(channel, 0), prim.getCharacter(channel)]).toEqual([1, 120]);
});

test("a line may be longer than a read, and the last needs no newline", () => {
  const lines = ["λ".repeat(100_000), "", "end"];
  const channel = open(fileWith("lines", lines.join("\n")), READ);
  expect(lines.map(() => prim.packString(prim.getLine(channel)))).toEqual(lines);
  expect(prim.isAtEnd(channel)).toBe(1);
  prim.closeChannel(channel);
});

test("writing replaces a file and appending extends it", () => {
  const path = fileWith("log", "old contents");
  for (const mode of [WRITE, APPEND]) {
    const channel = open(path, mode);
    write(channel, "😀\n");
    prim.closeChannel(channel);
  }
  expect(readFileSync(path, "utf8")).toBe("😀\n😀\n");
});

test("a file that is being read cannot be overwritten", () => {
  const path = fileWith("locked", "precious");
  const reader = open(path, READ);
  expect(failureOf(() => open(path, WRITE))).toBe("openFile: file is locked");
  expect(readFileSync(path, "utf8")).toBe("precious");
  prim.closeChannel(reader);
});

test("reads, writes and seeks share one position", () => {
  const channel = open(fileWith("both", "abcdef"), READ_WRITE);
  prim.getCharacter(channel);
  write(channel, "XY");
  expect(String.fromCodePoint(prim.getCharacter(channel))).toBe("d");
  expect([prim.channelPosition(channel), prim.channelSize(channel)]).toEqual([4, 6]);
  prim.seekChannel(channel, 0);
  expect(prim.packString(prim.getLine(channel))).toBe("aXYdef");
  prim.closeChannel(channel);
});

test("a misuse names the operation and the cause", () => {
  const channel = open(fileWith("misused", ""), READ);
  expect(failureOf(() => write(channel, "x"))).toBe("hPutStr: handle is not open for writing");
  prim.closeChannel(channel);
  expect(failureOf(() => prim.getLine(channel))).toBe("hGetLine: handle is closed");
  expect(failureOf(() => open(join(folder, "absent"), READ))).toBe("openFile: No such file or directory");
  expect(failureOf(() => open(folder, READ))).toBe("openFile: is a directory");
});

test("temporary files are new, and keep the template's ends", () => {
  const create = () => prim.packString(prim.createUniqueFile(prim.unpackString(folder), prim.unpackString("a.txt")));
  const path = create();
  expect(path).toMatch(/\/a[^/]+\.txt$/);
  expect(readFileSync(path, "utf8")).toBe("");
  expect(create()).not.toBe(path);
});
