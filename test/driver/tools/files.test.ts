import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decode } from "../../../driver/tools/node/files/decode.ts";
import { folderWith, lamina } from "../../support/lamina.ts";

const CLEAN = '-- café\nmain = do\n  let größe = "π😀"\n  putStrLn größe\n';
const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const withLatin1 = (text) =>
  Buffer.concat([Buffer.from("-- café", "latin1"), Buffer.from(text.slice("-- café".length))]);

const SAVED = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "UTF-16, little-endian": wide,
  "UTF-16, big-endian, with CRLF": (text) => wide(text.replaceAll("\n", "\r\n")).swap16(),
};
const TYPED = {
  "Latin-1 in a comment": withLatin1,
  "a #! line": (text) => text.replace("-- café", "#!/usr/bin/env lamina"),
  "no final newline": (text) => text.trimEnd(),
  tabs: (text) => text.replaceAll("\n  ", "\n\t"),
  "non-breaking spaces": (text) => text.replaceAll(" =", "\u00a0="),
};

const coreOf = (name, content) => lamina(["dump", name, "--lang", "Core"], folderWith({ [name]: content }));

test.each(Object.entries({ ...SAVED, ...TYPED }))("a source with %s reads as the clean one", async (_, save) => {
  const clean = await coreOf("Main.hs", CLEAN);
  expect(clean.status).toBe(0);
  expect(await coreOf("Main.hs", save(CLEAN))).toEqual(clean);
});

test.each(Object.entries(SAVED))("a dump with %s reads as the clean one", async (_, save) => {
  const folder = folderWith({ "Main.hs": CLEAN });
  for (const format of ["sexp", "json"]) {
    const { stdout } = await lamina(["dump", "Main.hs", "--after", "rename", "--format", format], folder);
    expect(await coreOf("saved", save(stdout))).toEqual(await coreOf("Main.hs", CLEAN));
  }
});

test.each(["sexp", "json"])("a %s dump saved as Latin-1 is refused, not misread", async (format) => {
  const folder = folderWith({ "Main.hs": 'main = putStrLn "café"' });
  const { stdout } = await lamina(["dump", "Main.hs", "--after", "rename", "--format", format], folder);
  const refused = await coreOf("saved", Buffer.from(stdout, "latin1"));
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/^saved:\d+:\d+: .*not UTF-8/) });
});

test("a string with a lone surrogate survives a dump", async () => {
  const source = 'main = print "\\56500"';
  const { stdout } = await lamina(
    ["dump", "M.hs", "--after", "rename", "--format", "sexp"],
    folderWith({ "M.hs": source }),
  );
  expect(await coreOf("saved", stdout)).toEqual(await coreOf("M.hs", source));
});

test.each(Object.entries({ ...SAVED, withLatin1 }))("a file with %s is written back byte for byte", (_, save) => {
  const { text, encode } = decode(save(CLEAN), "file");
  expect(encode(text)).toEqual(save(CLEAN));
});

test.each([
  ["empty.hs", "This file is empty."],
  ["binary.hs", "This is a binary file"],
  ["wide.hs", "UTF-16 without a byte-order mark"],
  ["latin.hs", "UTF-8"],
  ["folder", "This is a folder."],
  ["emtpy.hs", "There is no such file. Did you mean empty.hs?"],
  ["huge.hs", "too large: 100 MB, where the limit is 32 MB"],
  ["later.sexp", "later.sexp:1:15: error: This dump has format version 2"],
  ["package.json", "This is not a dump"],
  ["deep.json", "nested more than 150000 deep"],
])("%s gets a message that names the cause", async (file, message) => {
  const folder = folderWith({
    "empty.hs": "",
    "binary.hs": Buffer.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0, 0xff),
    "wide.hs": Buffer.from(CLEAN, "utf16le"),
    "latin.hs": Buffer.from('main = putStrLn "café"', "latin1"),
    "folder/Main.hs": CLEAN,
    "huge.hs": "",
    "later.sexp": "(lamina-dump :format 2 :language Core :version 1)",
    "package.json": '{"name": "mine"}',
    "deep.json": `{"program": ${"[".repeat(200_000)}`,
  });
  truncateSync(join(folder, "huge.hs"), 100 * 2 ** 20);
  const { status, stderr } = await lamina(["check", file], folder);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
