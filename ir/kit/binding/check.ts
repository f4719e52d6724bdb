/** The scope check: every use has a binder, and no two binders clash. */

import { isWithin } from "../grammar.ts";
import { withArticle } from "../kit-error.ts";
import type { Language, Reject } from "../language.ts";
import type { AnyNode, Program, Syntax } from "../node.ts";
import { productionOf } from "../traverse.ts";
import type { Layout, Space } from "./layout.ts";
import type { Binder } from "./scope.ts";
import { type Declared, ScopedWalk } from "./scoped-walk.ts";
import { type ScopeTable, spacesOf, tableOf } from "./table.ts";

export interface ScopeFault {
  /**
   * A "duplicate" comes into scope together with a binder of the same name, as in `\x x -> …`. A name is "rebound" if
   * its space is unique, and its definition has bound it before.
   */
  readonly kind: "unbound" | "duplicate" | "rebound";
  readonly space: string;
  readonly name: string;
  /** The node that uses or binds the name. */
  readonly node: AnyNode;
  /** What `verify` says should have been there. */
  readonly expected: string;
}

class ScopeCheck extends ScopedWalk {
  readonly faults: ScopeFault[] = [];
  readonly #program: AnyNode;
  readonly #reported = new Set<Binder>();
  /** The unique names of the current definition, or else of the program outside its definitions. */
  #everBound = new Set<string>();
  #unit = "program";

  constructor(table: ScopeTable, program: AnyNode) {
    super(table);
    this.#program = program;
  }

  protected override walk(node: AnyNode, layout: Layout, given: Declared): AnyNode {
    if (this.#unit === "definition" || !this.#isDefinition(node)) return this.walkParts(layout, node, node, given);
    const outside = this.#everBound;
    [this.#everBound, this.#unit] = [new Set(), "definition"];
    this.walkParts(layout, node, node, given);
    [this.#everBound, this.#unit] = [outside, "program"];
    return node;
  }

  #isDefinition(node: AnyNode): boolean {
    const { grammar } = this.table.language;
    return isWithin(grammar, productionOf(grammar, node).sort, grammar.definition);
  }

  protected override declared(binder: Binder): void {
    if (!binder.space.unique) return;
    if (this.#everBound.has(binder.name)) this.#clash("rebound", binder, `which this ${this.#unit} binds already`);
    this.#everBound.add(binder.name);
  }

  protected override enter(binder: Binder): void {
    const hidden = this.scope.find(binder.space, binder.name);
    super.enter(binder);
    if (hidden?.group === binder.group && hidden !== binder)
      this.#clash("duplicate", binder, "which is bound beside it");
  }

  protected override used(space: Space, name: string, node: AnyNode): string {
    if (this.scope.find(space, name) || space.external?.(name, this.#program as never)) return name;
    const expected = `${withArticle(space.name)} in scope, not ${name}`;
    this.faults.push({ kind: "unbound", space: space.name, name, node, expected });
    return name;
  }

  #clash(kind: ScopeFault["kind"], binder: Binder, why: string): void {
    if (this.#reported.has(binder)) return;
    this.#reported.add(binder);
    const { space, name, node } = binder;
    this.faults.push({ kind, space: space.name, name, node, expected: `a binder other than ${name}, ${why}` });
  }
}

/** Every fault of scope in a program, in all spaces, whether or not they are `verified`. */
export function scopeFaults<L extends Syntax>(language: Language<L>, program: NoInfer<Program<L>>): ScopeFault[] {
  const check = new ScopeCheck(tableOf(language), program as AnyNode);
  check.run(program as AnyNode);
  return check.faults;
}

/** The part of `verify` that concerns scope. */
export function verifyScopes(language: Language, program: AnyNode, reject: Reject): void {
  const spaces = spacesOf(language);
  const isVerified = (space: string): boolean => spaces.get(space)?.verified ?? true;
  // Rules without any space are a slip, which the table explains.
  const isWanted = spaces.size === 0 ? language.scoping !== undefined : [...spaces.keys()].some(isVerified);
  if (!isWanted) return;
  for (const { space, node, expected } of scopeFaults(language, program as never))
    if (isVerified(space)) reject(node, expected);
}
