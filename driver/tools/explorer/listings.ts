/** Prints programs, keeping one copy of each line and definition however many steps share it. */

import { namedDefinitions } from "../../../ir/kit/definitions.ts";
import type { Language } from "../../../ir/kit/language.ts";
import type { AnyNode } from "../../../ir/kit/node.ts";
import { type Piece, printWithOrigins } from "../../../ir/kit/text/origins.ts";
import type { Names } from "../compiler.ts";
import type { Definition, Line, Segment } from "./recording.ts";

/** Two columns of this width fit side by side on a projector. */
const WIDTH = 64;

class Pool<T> {
  readonly items: T[] = [];
  readonly #indexes = new Map<string, number>();

  add(item: T): number {
    const key = JSON.stringify(item);
    const index = this.#indexes.get(key) ?? this.items.push(item) - 1;
    this.#indexes.set(key, index);
    return index;
  }
}

export class Listings {
  readonly lines = new Pool<Line>();
  readonly definitions = new Pool<Definition>();
  readonly programs = new Pool<readonly number[]>();
  readonly #names: Required<Names>;

  constructor(names: Required<Names>) {
    this.#names = names;
  }

  add(language: Language, program: AnyNode): number {
    const { written, origin } = this.#names;
    const owners = namedDefinitions(language, program).map(([node, [name = ""]]) => ({ node, name }));
    const names = new Map(owners.map(({ node, name }) => [node, written(name)]));
    const origins = new Map(owners.map(({ name }) => [written(name), origin(name)]));
    const byName = new Map<string, number[]>();
    splitLines(printWithOrigins(language, program, new Set(names.keys()), WIDTH)).forEach((pieces, i) => {
      if (pieces.every(({ text }) => text.trim() === "")) return;
      const owner = pieces.find(({ definition }) => definition)?.definition;
      const name = (owner && names.get(owner)) ?? "";
      const lines = byName.get(name) ?? [];
      byName.set(name, lines);
      lines.push(this.lines.add(segmentsOf(pieces, "text" in program ? i + 1 : 0)));
    });
    return this.programs.add(
      [...byName].map(([name, lines]) => this.definitions.add({ name, origin: origins.get(name) ?? name, lines })),
    );
  }

  /** Without origins, which a pass may move while it changes nothing that a reader can see. */
  textOf(program: number): string {
    const lines = (this.programs.items[program] ?? []).flatMap((index) => this.definitions.items[index]?.lines ?? []);
    return lines.map((index) => this.lines.items[index]?.map(([text]) => text).join("")).join("\n");
  }
}

function splitLines(pieces: readonly Piece[]): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    piece.text.split(/\r?\n/).forEach((text, i) => {
      if (i > 0) lines.push([]);
      if (text !== "") lines.at(-1)?.push({ ...piece, text });
    });
  }
  return lines;
}

/** Raw source text has no spans, so its lines stand for themselves through `ownLine`. */
function segmentsOf(pieces: readonly Piece[], ownLine: number): Segment[] {
  const segments: [string, number][] = [];
  for (const { text, origin } of pieces) {
    const [last, line] = [segments.at(-1), origin?.span?.line ?? ownLine];
    if (last && (last[1] === line || text.trim() === "")) last[0] += text;
    else segments.push([text, text.trim() === "" ? 0 : line]);
  }
  return segments;
}
