/** The languages' invariants refuse an answer that is unsafe. These refuse one that is safe by doing too little. */
import fc from "fast-check";
import {
  type AnyNode,
  type LabProperties,
  type LabProperty,
  type Language,
  type Program,
  type Syntax,
  verify,
} from "lamina-nanopass";
import * as z from "zod";
import { programs } from "./generator/programs.ts";
import { Coloured, Live } from "./languages/allocate.ts";
import { ALLOCATABLE } from "./support/registers.ts";

/** Without a `source`, the programs are random. */
const options = z.strictObject({ source: z.string().optional(), registers: z.int().default(ALLOCATABLE.length) });

function isProgramOf<L extends Syntax>(language: Language<L>, node: AnyNode): node is AnyNode & Program<L> {
  return verify(language, node) === undefined;
}

function liveSets({ functions }: Program<Live>): Map<string, string> {
  const sets = new Map<string, string>();
  for (const [label, { liveIn, body }] of functions.flatMap(({ blocks }) => [...blocks])) {
    for (const [i, live] of [liveIn, ...body.map(({ liveAfter }) => liveAfter)].entries())
      sets.set(
        i === 0 ? `At the start of ${label}` : `After instruction ${i} of ${label}`,
        `{${[...live].sort().join(" ")}}`,
      );
  }
  return sets;
}

function exactLiveness(written: unknown): LabProperty<string> {
  const { source } = options.parse(written);
  return {
    inputs: source === undefined ? programs : fc.constant(source),
    judge(text, bench) {
      const { yours, expected } = bench.compare(text);
      if (!isProgramOf(Live, yours) || !isProgramOf(Live, expected)) return "This is not a program of Live.";
      const found = liveSets(yours);
      const wrong = [...liveSets(expected)].find(([point, live]) => found.get(point) !== live);
      return wrong && `${wrong[0]}, just ${wrong[1]} is live, but your pass has ${found.get(wrong[0]) ?? "nothing"}.`;
    },
  };
}

function needlessSpill(
  { homes, conflicts }: Program<Coloured>["functions"][number],
  count: number,
): string | undefined {
  const available = ALLOCATABLE.slice(0, count);
  const registerOf = (location: string): string => {
    const home = homes.get(location);
    return home?.tag === "Register" ? `%${home.name}` : location;
  };
  for (const [name, home] of homes) {
    if (home.tag === "Register" && !available.includes(home.name))
      return `${name} has %${home.name}, which is not available.`;
    const taken = [...(conflicts.get(name) ?? [])].map(registerOf);
    const free = available.find((each) => !taken.includes(`%${each}`));
    if (home.tag === "Slot" && free) return `${name} is spilled, though none of its neighbours has %${free}.`;
  }
  return undefined;
}

function spillsOnlyIfItMust(written: unknown): LabProperty<string> {
  const { source, registers } = options.parse(written);
  return {
    inputs: source === undefined ? programs : fc.constant(source),
    judge(text, bench) {
      const program = bench.compile(text, [`--registers=${registers}`]);
      if (!isProgramOf(Coloured, program)) return "This is not a program of Coloured.";
      return program.functions.map((fn) => needlessSpill(fn, registers)).find((problem) => problem !== undefined);
    },
  };
}

export const properties: LabProperties = {
  "exact-liveness": exactLiveness,
  "spills-only-if-it-must": spillsOnlyIfItMust,
};
