/**
 * A compiled module on disk, laid out so that a run reads and parses only the entries that it looks up:
 *
 *     the heading's length, in 8 digits
 *     the heading, which says where each table's index is
 *     the indexes: a line for each key, in sorted order, which says where its entry is
 *     the entries, as JSON; those of a bulky table are compressed, some dozens to a block
 */

import * as zlib from "node:zlib";
import type { Table } from "../../../ir/shared/interface.ts";
import { stored } from "../../kit/untyped.ts";
import type { CompiledModule } from "./compiled-module.ts";
import { randomAccess } from "./random-access.ts";

interface Heading extends Pick<CompiledModule, "name" | "imports" | "uses"> {
  /** Of the compiler and the sources that it came from. */
  readonly fingerprint: string;
  /** From the end of the heading. */
  readonly indexes: Readonly<Record<string, readonly [offset: number, size: number, isBulky: boolean]>>;
  readonly entriesOffset: number;
}

export interface StoredModule extends CompiledModule {
  readonly fingerprint: string;
}

const DIGITS = 8;
const ENTRIES_IN_BLOCK = 24;

class Section {
  size = 0;
  text = "";

  add(piece: string): [offset: number, size: number] {
    const offset = this.size;
    this.text += piece;
    this.size += Buffer.byteLength(piece);
    return [offset, this.size - offset];
  }
}

/** Spans are left out. They would point into a file that the user has not got, and be most of the bytes. */
function asJson(entry: unknown): string {
  return JSON.stringify(entry ?? null, (field, value) => (field === "span" ? undefined : value));
}

/** Each piece of text to be stored, with the keys whose entries are in it. */
function* piecesOf(module: CompiledModule, { name, isBulky }: Table): Generator<[keys: string[], text: string]> {
  const keys = [...module.keys(name)];
  while (keys.length > 0) {
    const some = keys.splice(0, isBulky ? ENTRIES_IN_BLOCK : 1);
    const entries = some.map((key) => [key, module.entry(name, key)]);
    yield [some, isBulky ? zlib.deflateRawSync(asJson(entries)).toString("base64") : asJson(entries[0]?.[1])];
  }
}

function entriesInBlock(block: string): [key: string, entry: unknown][] {
  return JSON.parse(zlib.inflateRawSync(Buffer.from(block, "base64")).toString());
}

export function encodeModule(module: CompiledModule, tables: readonly Table[], fingerprint: string): string {
  const [indexSection, entrySection] = [new Section(), new Section()];
  const indexes = tables.map((table) => {
    const lines = [...piecesOf(module, table)].flatMap(([keys, text]) => {
      const place = entrySection.add(text).join("\t");
      return keys.map((key) => `${JSON.stringify(key)}\t${place}\n`);
    });
    return [table.name, [...indexSection.add(lines.sort().join("")), table.isBulky === true]] as const;
  });
  const { name, imports, uses } = module;
  const heading: Heading = {
    name,
    imports,
    uses,
    fingerprint,
    indexes: Object.fromEntries(indexes),
    entriesOffset: indexSection.size,
  };
  const text = JSON.stringify(heading);
  return String(Buffer.byteLength(text)).padStart(DIGITS, "0") + text + indexSection.text + entrySection.text;
}

export function openModule(file: string): StoredModule {
  const read = randomAccess(file);
  const start = DIGITS + Number(read(0, DIGITS));
  const { indexes, entriesOffset, ...heading } = stored<Heading>(JSON.parse(read(DIGITS, start - DIGITS)));
  const tables = new Map<string, { readonly index: string; readonly entries: Map<string, unknown> }>();
  const tableNamed = (name: string) => {
    const place = indexes[name];
    if (!place) throw new Error(`the library was built without the table "${name}"; run \`npm run build\``);
    const table = tables.get(name) ?? { index: read(start + place[0], place[1]), entries: new Map<string, unknown>() };
    tables.set(name, table);
    return table;
  };
  return {
    ...heading,
    keys(table) {
      const rows = tableNamed(table)
        .index.split("\n")
        .slice(0, -1)
        .map((line) => line.split("\t"));
      return rows.sort((a, b) => Number(a[1]) - Number(b[1])).map(([key = ""]): string => JSON.parse(key));
    },
    entry(table, key) {
      const { index, entries } = tableNamed(table);
      if (index !== "" && !entries.has(key)) {
        const row = lineStarting(index, `${JSON.stringify(key)}\t`)?.split("\t");
        const text = row && read(start + entriesOffset + Number(row[1]), Number(row[2]));
        if (text && indexes[table]?.[2]) for (const [each, entry] of entriesInBlock(text)) entries.set(each, entry);
        else entries.set(key, (text && JSON.parse(text)) ?? undefined);
      }
      return entries.get(key);
    },
  };
}

/** Binary search in sorted lines. */
function lineStarting(lines: string, prefix: string): string | undefined {
  for (let low = 0, high = lines.length; low < high; ) {
    const start = lines.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
    const line = lines.slice(start, lines.indexOf("\n", start));
    if (line.startsWith(prefix)) return line;
    if (line < prefix) low = start + line.length + 1;
    else high = start;
  }
  return undefined;
}
