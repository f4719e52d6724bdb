/** Register allocation. Each analysis writes its findings into the tree, and an invariant checks that they are safe. */
import { changed, type Invariant, type Notation, ref, removed, type Scoping } from "lamina-nanopass";
import * as z from "zod";
import { runWithoutFrames } from "../interpreters/x86.ts";
import {
  allocatedNotation,
  colouredNotation,
  graphedNotation,
  interferingNotation,
  liveNotation,
} from "../notation/allocation.ts";
import { labelledBlocks, type Space } from "./blocks.ts";
import { index, instructions, name } from "./fields.ts";
import { everyConflictIsNoted, homesAreSafe, nothingLiveIsMissed } from "./invariants.ts";
import { Conventional } from "./select.ts";

/** Variables, and registers with their `%`. */
const locations = z.set(name);
const mentioned = { mentions: "variable" } as const;

/** A location is live if its value may yet be read. */
export class Live extends Conventional.extend("Live", {
  Block: { Block: { liveIn: locations, body: z.array(ref("Step")), exit: ref("Exit") } },
  Step: { Step: { instruction: ref("Instruction"), liveAfter: locations } },
}) {
  static override notation: Notation<Live> = liveNotation;
  static override interpreter = runWithoutFrames;
  static override scoping: Scoping<Live> = { forms: { Block: { liveIn: mentioned }, Step: { liveAfter: mentioned } } };
  static override invariants: Invariant<Live>[] = [nothingLiveIsMissed];
}

const withConflicts = {
  ...labelledBlocks,
  locals: { binds: "variable", scope: ["blocks", "conflicts"] },
  conflicts: { each: { key: mentioned, value: mentioned } },
} as const;

/** `conflicts` is the interference graph: for each variable, the locations that it cannot share a home with. */
export class Interfering extends Live.extend("Interfering", {
  Function: { Function: changed({ conflicts: z.map(name, locations) }) },
}) {
  static override notation: Notation<Interfering> = interferingNotation;
  static override interpreter = runWithoutFrames;
  static override scoping: Scoping<Interfering, Space> = { forms: { Function: withConflicts } };
  static override invariants: Invariant<Interfering>[] = [everyConflictIsNoted];
}

/** The graph is all that is left of liveness. */
export class Graphed extends Interfering.extend("Graphed", {
  Block: { Block: { body: instructions, exit: ref("Exit") } },
  Step: removed,
}) {
  static override interpreter = runWithoutFrames;
  static override notation: Notation<Graphed> = graphedNotation;
  static override scoping: Scoping<Graphed> = { forms: { Block: {} } };
}

/** Every variable has a home: a register, or else a slot of the function's frame. */
export class Coloured extends Graphed.extend("Coloured", {
  Function: { Function: changed({ homes: z.map(name, ref("Home")) }) },
  Home: { Slot: { index } },
}) {
  static override notation: Notation<Coloured> = colouredNotation;
  static override interpreter = runWithoutFrames;
  static override scoping: Scoping<Coloured, Space> = {
    forms: {
      Function: {
        ...withConflicts,
        locals: { binds: "variable", scope: ["blocks", "conflicts", "homes"] },
        homes: { each: { key: { uses: "variable" } } },
      },
    },
  };
  static override invariants: Invariant<Coloured>[] = [homesAreSafe];
}

const { locals: _, ...withoutLocals } = labelledBlocks;

/** There are no variables. */
export class Allocated extends Coloured.extend("Allocated", {
  Function: { Function: changed({ locals: removed, conflicts: removed, homes: removed }) },
  Place: { Variable: removed },
}) {
  static override notation: Notation<Allocated> = allocatedNotation;
  static override interpreter = runWithoutFrames;
  static override scoping: Scoping<Allocated, Space> = { forms: { Function: withoutLocals } };
}
