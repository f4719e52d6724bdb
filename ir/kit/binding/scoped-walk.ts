/**
 * The one walk that knows what is in scope. Checking and renaming each extend it.
 *
 * 1. A binder is declared before anything that can see it is walked. So that a recursive scope works, a field declares
 *    at once all that its children export, and hands each child its share on the way down.
 * 2. Around each field, the binders that it sees enter the scope, and then leave.
 * 3. Each name is replaced by what the subclass says. Subtrees that do not change are shared.
 */
import type { AnyNode } from "../node.ts";
import type { Layout, Part, Space } from "./layout.ts";
import { type Binder, Scope } from "./scope.ts";
import type { ScopeTable } from "./table.ts";
import { contentOf, type Fields } from "./views.ts";

/** Binders, nested as the tree holds them: by part within a node, and by position within a list. */
export type Declared = Binder | undefined | Declared[];

export abstract class ScopedWalk {
  /** A map in which two keys have become one. */
  clashingMap: string | undefined;
  protected readonly table: ScopeTable;
  protected readonly scope = new Scope();
  #groups = 0;
  #isAtRoot = false;

  constructor(table: ScopeTable) {
    this.table = table;
  }

  /** Sees each binder once, and may give it a new name. */
  protected abstract declared(binder: Binder): void;
  /** Sees each use, and says what it becomes. */
  protected abstract used(space: Space, name: string, node: AnyNode): string;
  /** Sees each node, and goes on with `walkParts`. `given` is what the node exports, if its parent has declared that. */
  protected abstract walk(node: AnyNode, layout: Layout, given: Declared): AnyNode;

  protected enter(binder: Binder): void {
    this.scope.enter(binder, binder.name);
  }

  protected leave(size: number): void {
    this.scope.shrinkTo(size);
  }

  run(root: AnyNode): AnyNode {
    const layout = this.table.layoutOf(root);
    this.#isAtRoot = true;
    const exposed = this.#declareExports(layout, root, root, undefined);
    this.#isAtRoot = false;
    return this.walk(root, layout, exposed);
  }

  /** `owner` is `node`, or a record in it. */
  protected walkParts<Owner extends object>(layout: Layout, owner: Owner, node: AnyNode, given: Declared): Owner {
    const { parts } = layout;
    const declared = layout.holdsBinders ? ((given as Declared[] | undefined)?.slice() ?? []) : undefined;
    let result = owner;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i] as Part;
      const outside = declared && this.#enterScopeOf(i, parts, owner, node, declared);
      const before = part.view ? contentOf(part, owner as Fields) : (owner as Fields)[part.name];
      const after = this.#walkContent(part, before, node, declared?.[i]);
      if (outside !== undefined) this.leave(outside);
      if (after === before) continue;
      if (result === owner) result = { ...owner };
      (result as Record<string, unknown>)[part.name] = part.view ? this.#close(part, after, owner, node) : after;
    }
    return result;
  }

  #close({ name, view }: Part, content: unknown, owner: object, node: AnyNode): unknown {
    return view?.close(content, (owner as Fields)[name], () => {
      this.clashingMap = `${node.tag}.${name}`;
    });
  }

  /** Declares what the part holds and what it sees. Returns the size that the scope had. */
  #enterScopeOf(at: number, parts: readonly Part[], owner: object, node: AnyNode, declared: Declared[]): number {
    const part = parts[at] as Part;
    const { size } = this.scope;
    for (let i = 0; i < part.sees.length; i++) {
      const seen = part.sees[i] as number;
      declared[seen] ??= this.#declarePart(parts[seen] as Part, owner, node, undefined);
      this.#enterAll(declared[seen]);
    }
    if (part.holdsBinders) declared[at] ??= this.#declarePart(part, owner, node, undefined);
    return size;
  }

  #walkContent(part: Part, content: unknown, node: AnyNode, own: Declared): unknown {
    let result = content;
    if (typeof content === "string") {
      const binder = part.mentions ? this.scope.find(part.mentions, content) : (own as Binder | undefined);
      result = part.uses ? this.used(part.uses, content, node) : (binder?.newName ?? content);
    } else if (Array.isArray(content)) {
      return this.#walkList(part, content, node, own as Declared[] | undefined);
    } else if (typeof content === "object" && content !== null) {
      result = part.each
        ? this.walkParts(part.each, content, node, own)
        : this.walk(content as AnyNode, this.table.layoutOf(content as AnyNode), own);
    }
    if (part.sequential) this.#enterAll(own);
    return result;
  }

  #walkList(part: Part, list: unknown[], node: AnyNode, own: Declared[] | undefined): unknown[] {
    let result = list;
    for (let i = 0; i < list.length; i++) {
      const item = this.#walkContent(part, list[i], node, own?.[i]);
      if (item === list[i]) continue;
      if (result === list) result = list.slice();
      result[i] = item;
    }
    return result;
  }

  #declarePart(part: Part, owner: object, node: AnyNode, group: number | undefined): Declared {
    return this.#declare(part, contentOf(part, owner as Fields), node, group ?? this.#groups++);
  }

  #declare(part: Part, content: unknown, node: AnyNode, outerGroup: number): Declared {
    const group = part.sequential ? this.#groups++ : outerGroup;
    if (Array.isArray(content)) return content.map((item) => this.#declare(part, item, node, group));
    if (typeof content === "object" && content !== null) {
      const layout = part.each ?? this.table.layoutOf(content as AnyNode);
      return this.#declareExports(layout, content, part.each ? node : (content as AnyNode), group);
    }
    if (typeof content !== "string" || !part.binds) return undefined;
    const binder = { space: part.binds, name: content, node, group, isExposed: this.#isAtRoot, newName: content };
    this.declared(binder);
    return binder;
  }

  #declareExports({ parts }: Layout, owner: object, node: AnyNode, group: number | undefined): Declared[] {
    return parts.map((part) => (part.exported ? this.#declarePart(part, owner, node, group) : undefined));
  }

  #enterAll(declared: Declared): void {
    if (Array.isArray(declared)) for (let i = 0; i < declared.length; i++) this.#enterAll(declared[i]);
    else if (declared) this.enter(declared);
  }
}
