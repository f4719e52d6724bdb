/** The top-level names that a module can use: its own, and those that its imports let in. */

import type { Node } from "../../../ir/kit/node.ts";
import type { Imported } from "../../../ir/rename/imported.ts";
import {
  type Entity,
  exportTable,
  keyOf,
  memberTable,
  type Namespace,
  namespaceOf,
} from "../../../ir/rename/support/tables.ts";
import { groupBy } from "../../../ir/shared/group-by.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { moduleOf, unqualified } from "../../../ir/shared/names.ts";

type View = Node<Imported, "View">;

/** The module itself and each of its imports is one of these. */
interface Source {
  /** Undefined for the module itself. */
  readonly module?: string;
  readonly qualifier: string;
  readonly qualified: boolean;
  named(word: string): readonly Entity[];
  membersOf(parent: string): readonly Entity[];
  words(): Iterable<string>;
}

function ownSource(qualifier: string, definitions: readonly Entity[]): Source {
  const [byWord, byParent] = [groupBy(definitions, ({ word }) => word), groupBy(definitions, ({ parent }) => parent)];
  return {
    qualifier,
    qualified: false,
    named: (word) => byWord.get(word) ?? [],
    membersOf: (parent) => byParent.get(parent) ?? [],
    words: () => byWord.keys(),
  };
}

function importedSource({ module, qualifier, qualified, hiding, listed }: View, imports: Interfaces): Source {
  const keys = new Set(listed);
  const shown = (entities: readonly Entity[] = []): Entity[] =>
    entities.filter((each) => keys.has(keyOf(each)) !== hiding);
  return {
    module,
    qualifier,
    qualified,
    named: (word) => shown(imports.findIn(exportTable, module, word)),
    membersOf: (parent) => shown(imports.findIn(memberTable, module, parent)),
    words: () => imports.keysIn(exportTable, module),
  };
}

/** One entity can arrive by several routes. A pattern synonym keeps the parent that any of them gives it. */
export function distinct(entities: readonly Entity[]): Entity[] {
  return [...groupBy(entities, keyOf).values()].flatMap(
    (same) => same.find(({ parent }) => parent) ?? same.slice(0, 1),
  );
}

export class TopScope {
  readonly #sources: readonly Source[];
  readonly #found = new Map<string, readonly Entity[]>();

  constructor(module: { name: string; views: readonly View[] }, definitions: readonly Entity[], imports: Interfaces) {
    this.#sources = [ownSource(module.name, definitions), ...module.views.map((view) => importedSource(view, imports))];
  }

  /** All that a name can mean, as it was written. More than one is an ambiguity. */
  meanings(written: string, namespace: Namespace): readonly Entity[] {
    const key = `${namespace} ${written}`;
    const known = this.#found.get(key);
    if (known) return known;
    const named = this.#under(moduleOf(written)).flatMap((source) => source.named(unqualified(written)));
    const found = distinct(named.filter((entity) => namespaceOf(entity) === namespace));
    this.#found.set(key, found);
    return found;
  }

  /** The entities of this word that are in scope at all, with a qualifier or without. */
  anywhere(word: string): Entity[] {
    return distinct(this.#sources.flatMap((source) => source.named(word)));
  }

  /** The import through which a name means this entity, unless the entity is the module's own. */
  importOf(written: string, entity: Entity): string | undefined {
    const offers = (source: Source): boolean => source.named(entity.word).some((each) => keyOf(each) === keyOf(entity));
    return this.#under(moduleOf(written)).find(offers)?.module;
  }

  membersOf(parent: string): Entity[] {
    return distinct(this.#sources.flatMap((source) => source.membersOf(parent)));
  }

  get qualifiers(): string[] {
    return [...new Set(this.#sources.map(({ qualifier }) => qualifier))];
  }

  /** Everything that can be written with this qualifier, or with none. It reads whole interfaces, so it is slow. */
  everything(qualifier: string | undefined): Entity[] {
    return distinct(this.#under(qualifier).flatMap((source) => [...source.words()].flatMap(source.named)));
  }

  #under(qualifier: string | undefined): Source[] {
    return this.#sources.filter((source) => (qualifier ? source.qualifier === qualifier : !source.qualified));
  }
}
