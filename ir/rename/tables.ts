/** The part of an interface that says what a module exports, and how its operators associate. */
import type { Catalogued } from "../09-catalogued.ts";
import { Exported } from "../10-exported.ts";
import { Renamed } from "../12-renamed.ts";
import { groupBy } from "../group-by.ts";
import { defineTable } from "../haskell/interface.ts";
import type { Node } from "../kit/node.ts";
import { fixitiesIn } from "./fixities.ts";

export type Entity = Node<Catalogued, "Entity">;

/** Types and classes are in one namespace, and all else in the other. */
export type Namespace = "type" | "value";

export function namespaceOf({ kind }: Entity): Namespace {
  return kind === "type" || kind === "class" ? "type" : "value";
}

/** Tells all entities apart, even a type from its constructor of the same name. */
export function keyOf(entity: Entity): string {
  return namespaceOf(entity) === "type" ? `type ${entity.name}` : entity.name;
}

/** From a word to the exported entities that it names. */
export const exportTable = defineTable("exports", Exported, ({ exports }) => groupBy(exports, ({ word }) => word));

/** From the global name of a type or class to those of its members that the module exports. */
export const memberTable = defineTable("members", Exported, ({ exports }) => groupBy(exports, ({ parent }) => parent));

export const fixityTable = defineTable("fixities", Renamed, fixitiesIn);
