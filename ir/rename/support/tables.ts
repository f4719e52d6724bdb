/** The part of an interface that says what a module exports, and how its operators associate. */

import type { Node } from "../../kit/node.ts";
import { groupBy } from "../../shared/group-by.ts";
import { defineTable } from "../../shared/interface.ts";
import type { Catalogued } from "../catalogued.ts";
import { Exported } from "../exported.ts";
import { Renamed } from "../renamed.ts";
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
