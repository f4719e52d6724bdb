/**
 * A compiled module on disk, laid out so that a run reads and parses only the entries that it looks up:
 *
 *     the heading's length, in 8 digits
 *     the heading, which says where each table's index is
 *     for each table, its entries and then its index, which says where each entry is
 */
import { openSync, readSync } from "node:fs";
import { stored } from "../kit/untyped.ts";
import type { CompiledModule } from "./compiled-module.ts";

type Extent = readonly [offset: number, length: number];
type Index = readonly (readonly [key: string, ...Extent])[];

interface Heading extends Pick<CompiledModule, "name" | "imports" | "uses"> {
  /** Of the compiler and the sources that it came from. */
  readonly fingerprint: string;
  readonly tables: Index;
}

export interface StoredModule extends CompiledModule {
  readonly fingerprint: string;
}

const DIGITS = 8;

export function encodeModule(module: CompiledModule, tableNames: readonly string[], fingerprint: string): string {
  const pieces: string[] = [];
  let size = 0;
  const add = (value: unknown): Extent => {
    const text = `${JSON.stringify(value ?? null)}\n`;
    const extent = [size, Buffer.byteLength(text)] as const;
    pieces.push(text);
    size += extent[1];
    return extent;
  };
  const tables: Index = tableNames.map((table) => {
    const index: Index = module.keys(table).map((key) => [key, ...add(module.entry(table, key))]);
    return [table, ...add(index)];
  });
  const { name, imports, uses } = module;
  const heading = `${JSON.stringify({ name, imports, uses, fingerprint, tables } satisfies Heading)}\n`;
  return String(Buffer.byteLength(heading)).padStart(DIGITS, "0") + heading + pieces.join("");
}

/** The file stays open, so that a build that replaces it meanwhile does no harm. */
export function openModule(file: string): StoredModule {
  const descriptor = openSync(file, "r");
  const read = (offset: number, length: number): string => {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, length, offset));
  };
  const length = Number(read(0, DIGITS));
  const { tables, ...heading } = stored<Heading>(JSON.parse(read(DIGITS, length)));
  const valueAt = (offset: number, size: number): unknown => JSON.parse(read(DIGITS + length + offset, size));

  type Slot = { readonly offset: number; readonly size: number; value?: unknown };
  const indexes = new Map<string, ReadonlyMap<string, Slot>>();
  const indexOf = (table: string): ReadonlyMap<string, Slot> => {
    const known = indexes.get(table);
    if (known) return known;
    const place = tables.find(([name]) => name === table);
    if (!place) throw new Error(`the library was built without the table "${table}"; run \`npm run build\``);
    const index = new Map<string, Slot>();
    for (const row of stored<Index>(valueAt(place[1], place[2]))) index.set(row[0], { offset: row[1], size: row[2] });
    indexes.set(table, index);
    return index;
  };
  return {
    ...heading,
    keys: (table) => [...indexOf(table).keys()],
    entry(table, key) {
      const slot = indexOf(table).get(key);
      if (slot) slot.value ??= valueAt(slot.offset, slot.size) ?? undefined;
      return slot?.value;
    },
  };
}
