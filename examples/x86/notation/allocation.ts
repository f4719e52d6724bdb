/** The findings of each analysis print as comments. */
import type { Notation } from "lamina-nanopass";
import type { Allocated, Coloured, Graphed, Interfering, Live } from "../languages/allocate.ts";
import { printBlock, printFunction } from "./blocks.ts";

const listed = (locations: Iterable<string>): string => `{${[...locations].sort().join(" ")}}`;

export const liveNotation: Notation<Live> = {
  Block: (block, print) => [`  # ${listed(block.liveIn)}`, printBlock(block, print)],
  Step: ({ instruction, liveAfter }, print) => [print(instruction), `  # ${listed(liveAfter)}`],
};

export const interferingNotation: Notation<Interfering> = {
  Function: (fn, print) =>
    printFunction(
      fn,
      print,
      [...fn.conflicts].map(([name, others]) => `# ${name} conflicts with ${listed(others)}`),
    ),
};

export const graphedNotation: Notation<Graphed> = { Block: printBlock };

export const colouredNotation: Notation<Coloured> = {
  Function: (fn, print) =>
    printFunction(
      fn,
      print,
      [...fn.homes].map(([name, home]) => ["# ", name, " lives in ", print(home)]),
    ),
  Slot: ({ index }) => `slot[${index}]`,
};

export const allocatedNotation: Notation<Allocated> = { Function: (fn, print) => printFunction(fn, print) };
