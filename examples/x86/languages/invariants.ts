/** What makes each step of register allocation safe. None asks that it be good: all variables may be spilled. */
import type { AnyNode, Program, Reject } from "lamina-nanopass";
import { successors } from "../support/control-flow.ts";
import { isRegister, locationsOf, readBy, writtenBy } from "../support/effects.ts";
import { ALLOCATABLE } from "../support/registers.ts";
import type { Coloured, Interfering, Live } from "./allocate.ts";

/** Going forwards, a location can be read, or be live, only if it was live just before or has just been written. */
export function nothingLiveIsMissed({ functions }: Program<Live>, reject: Reject): void {
  for (const { blocks } of functions) {
    for (const block of blocks.values()) {
      let live = block.liveIn;
      const demand = (node: AnyNode, needed: readonly string[]): void => {
        for (const location of needed) if (!live.has(location)) reject(node, `${location} to be live before this`);
      };
      for (const { instruction, liveAfter } of block.body) {
        const written = writtenBy(instruction);
        demand(instruction, [...readBy(instruction), ...[...liveAfter].filter((each) => !written.includes(each))]);
        live = liveAfter;
      }
      const wantedLater = successors(block.exit).flatMap((label) => [...(blocks.get(label)?.liveIn ?? [])]);
      demand(block.exit, [...readBy(block.exit), ...wantedLater]);
    }
  }
}

export function everyConflictIsNoted({ functions }: Program<Interfering>, reject: Reject): void {
  for (const { blocks, conflicts } of functions) {
    const lacks = (one: string, other: string): boolean => !isRegister(one) && !conflicts.get(one)?.has(other);
    for (const { instruction, liveAfter } of [...blocks.values()].flatMap(({ body }) => body)) {
      const [copied] = instruction.tag === "Move" ? locationsOf(instruction.from) : [];
      for (const written of writtenBy(instruction)) {
        const missed = [...liveAfter].find(
          (live) => live !== written && live !== copied && (lacks(written, live) || lacks(live, written)),
        );
        if (missed) reject(instruction, `a conflict, both ways, between ${written} and ${missed}, which is live here`);
      }
    }
  }
}

export function homesAreSafe({ functions }: Program<Coloured>, reject: Reject): void {
  for (const fn of functions) {
    const addressOf = (location: string): string | undefined => {
      const home = fn.homes.get(location);
      return home ? (home.tag === "Slot" ? `slot ${home.index}` : `%${home.name}`) : location;
    };
    for (const name of fn.locals) {
      const home = fn.homes.get(name);
      if (!home) reject(fn, `a home for ${name}`);
      else if (home.tag === "Register" && !ALLOCATABLE.includes(home.name))
        reject(home, `a home for ${name} other than %${home.name}, which is reserved`);
      const rival = [...(fn.conflicts.get(name) ?? [])].find((other) => addressOf(other) === addressOf(name));
      if (rival)
        reject(home ?? fn, `a home for ${name} other than ${addressOf(name)}, since it conflicts with ${rival}`);
    }
  }
}
