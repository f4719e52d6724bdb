/** Running one function of a module on an interpreter's rules, with the small world of matches for a library. */
import type { AnyNode } from "../../../../ir/kit/node.ts";
import { lookUp } from "../../../../ir/kit/services.ts";
import { Declarations } from "../../../../ir/shared/declarations.ts";
import { Imports } from "../../../../ir/shared/interface.ts";
import { defineGlobals, type World } from "../../../../ir/shared/semantics/scope.ts";
import type { Semantics } from "../../../../ir/shared/semantics/semantics.ts";
import { apply } from "../../../../ir/shared/semantics/values.ts";
import { Work } from "../../../../ir/shared/semantics/work.ts";
import type { Lazy } from "../../../../lib/runtime/kit/heap.ts";
import { FUNCTIONS } from "./match-world.ts";
import { NamedConstructors } from "./partial-values.ts";

export type Runner = (args: readonly Lazy[]) => Lazy;

const FUEL = 100_000;

function refuse(sentence: string): never {
  throw new TypeError(sentence);
}

export function runnerOf(name: string, decls: readonly AnyNode[], semantics: Semantics): Runner {
  const globals = new Map<string, Lazy>(FUNCTIONS);
  const stops = { stuck: refuse, giveUp: refuse };
  let steps = 0;
  const world: World = {
    ...stops,
    constructors: new NamedConstructors(new Declarations({ decls }, lookUp(Imports, [])), stops),
    work: new Work(),
    tick: () => {
      if (++steps > FUEL) refuse("the program does not end");
    },
    global: (global) => globals.get(global) ?? refuse(`the program uses ${global}, which is not in scope`),
    primitive: (primitive) => refuse(`the program uses the primitive ${primitive}`),
  };
  defineGlobals(decls, world, semantics, globals);
  return (args) => {
    steps = 0;
    return apply(world.global(name), args, world);
  };
}
